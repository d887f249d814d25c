// `stringsmith convert`: files in legacy encodings become UTF-8.
import { dirname } from 'node:path';
import type { Encoding } from '../core/charsets/code-pages';
import { encoding } from '../core/charsets/encoding-option';
import { flag } from '../core/options/option';
import type { Reading } from '../core/project/conversion';
import { type Offer, type Planned, planConversions } from '../core/project/conversion-plan';
import { parentOf } from '../core/project/paths';
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { disk, folders } from './disk';
import { readFlags } from './flags';
import { settingsAround } from './folder-settings';
import type { Target } from './list-files';
import { exitWithProblems, print, remark, showProgress } from './output';
import { attempt, readUnlessBinary } from './read-file';
import { replaceFile } from './replace-file';
import { listInputs, sourceFlags } from './sources';

export const convertFlags = {
  dryRun: flag('Say what would be converted, and write nothing.'),
  from: encoding('The encoding of the files that are not UTF-8, instead of detecting it.'),
  exclude: sourceFlags.exclude,
};

type Result = 'converted' | 'utf8' | 'binary' | 'left' | 'unsure' | undefined;

export async function convert(args: string[]): Promise<void> {
  const { values, paths } = readFlags(convertFlags, args);
  if (paths.includes('-'))
    throw new TransformError('convert changes files, so it takes no standard input.');
  const { inputs } = await listInputs(paths, values);
  const plan = await planConversions(offersOf(inputs), disk, values.from);
  const results = plan.map((planned) => carryOut(planned, values.dryRun));
  const count = (result: Result): number => results.filter((one) => one === result).length;
  const others = [
    count('utf8') > 0 && `${count('utf8').toLocaleString('en')} already UTF-8`,
    count('binary') > 0 && `${count('binary').toLocaleString('en')} binary`,
    count('left') > 0 && `${count('left').toLocaleString('en')} left`,
    count('unsure') > 0 && `${count('unsure').toLocaleString('en')} unsure`,
  ].filter(Boolean);
  const done = `${values.dryRun ? 'Would convert' : 'Converted'} ${counted(count('converted'), 'file')}`;
  remark(others.length > 0 ? `${done} (${others.join(', ')}).` : `${done}.`);
  if (count('unsure') > 0) remark('For an unsure file, name the right reading with --from.');
}

async function* offersOf(targets: readonly Target[]): AsyncGenerator<Offer<Target>> {
  for (const [index, target] of targets.entries()) {
    showProgress(index);
    const { shown, path, opened, isNamed } = target;
    const bytes = attempt(shown, () => readUnlessBinary(path));
    if (bytes === undefined || bytes === 'binary') continue;
    const site = { path, opened, folder: await folders.read(parentOf(path)!) };
    const editor = settingsAround(dirname(path)).of(path);
    yield { key: target, bytes, subject: { site, editor, isNamed } };
  }
}

function carryOut({ key, bytes, conversion }: Planned<Target>, isDryRun: boolean): Result {
  const tell = (text: string): void => print(`${excerpt(key.shown, Infinity)}: ${text}`);
  switch (conversion.kind) {
    case 'sure':
      return attempt(key.shown, () => {
        if (!isDryRun) replaceFile(key.path, bytes!, conversion.reading.converted);
        tell(`${conversion.reading.encoding.label} to UTF-8`);
        return 'converted';
      });
    case 'unsure':
      tell('left, since its encoding is not sure. It may read:');
      for (const line of candidateLines(conversion.readings)) print(line);
      exitWithProblems();
      return 'unsure';
    case 'left':
      tell(`left (${conversion.reason})`);
      if (!conversion.isByDesign) exitWithProblems();
      return 'left';
    case 'unwanted':
      return undefined;
    default:
      if (key.isNamed) tell(conversion.kind === 'utf8' ? 'already UTF-8' : 'binary');
      return conversion.kind;
  }
}

function candidateLines(readings: readonly Reading[]): string[] {
  const flagOf = ({ label }: Encoding): string =>
    `--from ${label.toLowerCase().replaceAll(' ', '-')}`;
  const width = Math.max(...readings.map((reading) => flagOf(reading.encoding).length));
  return readings.map(
    (one) => `  ${flagOf(one.encoding).padEnd(width)}  ${excerpt(one.sample, Infinity)}`,
  );
}
