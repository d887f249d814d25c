import { nonEmptyString, type Values } from '../core/options/option';
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { Baseline } from './baseline';
import { pathFlag, readFlags } from './flags';
import { complain, remark, showProgress } from './output';
import { Report, reportFlags } from './report';
import { listInputs } from './sources';
import { checkAll } from './threads';

export const checkFlags = {
  writeBaseline: pathFlag(
    'FILE',
    nonEmptyString('Accept the present findings into this file, instead of reporting them.'),
  ),
  ...reportFlags,
};

export async function check(args: string[]): Promise<void> {
  const { values, paths } = readFlags(checkFlags, args);
  if (values.writeBaseline !== undefined) return writeBaseline(values.writeBaseline, paths, values);
  const report = new Report(values);
  const { inputs, list } = await listInputs(paths, values);
  for await (const [input, outcome] of checkAll(inputs, values, report.extras))
    await report.add(input, outcome);
  report.end();
  if (report.count > 0 || report.hasGaps || list.otherRepositories > 0 || process.stderr.isTTY)
    remark(
      `${counted(report.count, 'finding')} in ${report.describeFiles(list.otherRepositories)}.`,
    );
}

async function writeBaseline(
  file: string,
  paths: string[],
  flags: Values<typeof checkFlags>,
): Promise<void> {
  if (flags.baseline !== undefined || flags.format !== 'text')
    throw new TransformError(
      '--write-baseline reports nothing, so it takes no --baseline or --format.',
    );
  const { inputs, list } = await listInputs(paths, flags);
  const baseline = Baseline.toRewrite(file, list.covered);
  const tally = { files: 0, text: 0, invalid: 0 };
  for await (const [{ path }, outcome] of checkAll(inputs, flags, { fingerprint: true })) {
    showProgress(tally.files++);
    if (outcome.kind === 'failed') complain(outcome.message);
    if (outcome.kind !== 'text' && outcome.kind !== 'invalid') continue;
    const items = outcome.kind === 'text' ? outcome.findings : [outcome];
    baseline.record(path, items);
    tally[outcome.kind] += items.length;
  }
  if (process.exitCode) throw new TransformError('The baseline was not written.');
  baseline.write();
  const unread = counted(
    tally.invalid,
    'file that is not valid in its',
    'files that are not valid in their',
  );
  const also = tally.invalid > 0 ? `, and ${unread} encoding,` : '';
  remark(`Wrote ${counted(tally.text, 'finding')}${also} to ${excerpt(file, Infinity)}.`);
}
