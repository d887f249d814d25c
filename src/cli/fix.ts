import { flag, type Values } from '../core/options/option';
import { type FixedFile, fixFile, MisreadError, type Source } from '../core/project/pipeline';
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { readFlags } from './flags';
import { printDiff } from './formats/diff';
import { findingsIn, type Outcome, outcomeOf } from './outcome';
import { print, printBytes, remark } from './output';
import { atPath } from './read-file';
import { replaceFile } from './replace-file';
import { Report, reportFlags } from './report';
import { type Input, listInputs, openInput } from './sources';
import { checkAll } from './threads';

export const fixFlags = {
  dryRun: flag('Say what would be fixed, and write nothing.'),
  diff: flag(
    'Print the fixes as a patch for git apply, and write nothing. Exit with 1 if there are any.',
  ),
  ...reportFlags,
};

type FixFlags = Values<typeof fixFlags>;

/** Applies the safe fixes, and reports what is left as `check` would. */
export async function fixFiles(args: string[]): Promise<void> {
  const { values, paths } = readFlags(fixFlags, args);
  if (values.diff && values.format !== 'text')
    throw new TransformError('--diff prints a patch, so it takes no --format.');
  const { inputs, list } = await listInputs(paths, values);
  const writes = !values.dryRun && !values.diff;
  const piped = writes ? inputs[0]?.piped : undefined;
  const report = new Report(values, values.diff ? 'none' : piped ? 'stderr' : 'stdout');

  let fixed = 0;
  for await (const [input, outcome] of checkAll(inputs, values, report.extras)) {
    const result = await fixInput(input, outcome, values, report);
    fixed += result?.fixed ?? 0;
    // An editor puts what comes back in place of its text, so that must come also when unchanged.
    if (piped) printBytes(result?.bytes ?? piped.bytes);
  }

  report.end();
  if (values.diff && process.exitCode !== 2) process.exitCode = fixed > 0 ? 1 : 0;
  const [didFix, didLeave] = writes ? ['Fixed', 'left'] : ['Would fix', 'leave'];
  const files = report.describeFiles(list.otherRepositories);
  remark(`${didFix} ${counted(fixed, 'problem')} and ${didLeave} ${report.count} in ${files}.`);
}

async function fixInput(
  input: Input,
  outcome: Outcome,
  flags: FixFlags,
  report: Report,
): Promise<FixedFile | undefined> {
  if (outcome.kind !== 'text' || !outcome.findings.some(({ safe }) => safe))
    return void (await report.add(input, outcome));
  const opened = await openInput(input, flags);
  if (opened.kind !== 'text')
    return void (await report.add(input, outcomeOf(opened, report.extras)));
  let result: FixedFile | undefined;
  try {
    result = atPath(input.shown, () => fixAndDeliver(input, opened, flags));
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return void (await report.add(input, { kind: 'failed', message: error.message }));
  }
  const left = result ? findingsIn(opened, result.text, report.extras) : outcome;
  await report.add(input, left, result && flags.dryRun ? outcome.findings : undefined);
  return result;
}

function fixAndDeliver(input: Input, source: Source, flags: FixFlags): FixedFile | undefined {
  const result = withAdvice(() => fixFile(source));
  if (result && flags.diff) printDiff(input, source, result.bytes);
  if (!result || flags.diff || flags.dryRun || input.piped) return result;
  replaceFile(input.shown, source.bytes, result.bytes);
  const tell = flags.format === 'text' ? print : remark;
  tell(`${excerpt(input.shown, Infinity)}: fixed ${counted(result.fixed, 'problem')}`);
  return result;
}

function withAdvice<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MisreadError)) throw error;
    const name = error.right.label.toLowerCase().replaceAll(' ', '-');
    throw new TransformError(error.message.replace(/\.$/, `: use --encoding ${name}.`));
  }
}
