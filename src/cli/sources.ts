// The files that a command works on, from its paths and flags to the core's pipeline.
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { encoding } from '../core/charsets/encoding-option';
import type { RuleLevels } from '../core/checks/file-options';
import { ruleLevels } from '../core/checks/scanning/scan-options';
import {
  flag,
  listOf,
  nonEmptyString,
  parsed,
  type Values,
  wrongValue,
} from '../core/options/option';
import { parentOf } from '../core/project/paths';
import { type OpenedFile, openFile } from '../core/project/pipeline';
import { globList } from '../core/project/project-file';
import { TransformError } from '../core/text/transform-error';
import { folders, toCorePath } from './disk';
import { pathFlag } from './flags';
import { settingsAround } from './folder-settings';
import { FileList, type Target } from './list-files';
import { atPath, readUnlessBinary } from './read-file';

const STANDARD_INPUT = '-';

const ruleLevel = parsed(
  'The severity of a rule: error, warning, information, hint or off.',
  (typed): RuleLevels => {
    const [, name, level] = /^([^=]+)=(.*)$/.exec(typed) ?? [];
    if (name === undefined) throw wrongValue('NAME=SEVERITY, as in no-break-space=error', typed);
    return ruleLevels.read({ [name]: level });
  },
);

export const sourceFlags = {
  encoding: encoding(
    "The encoding of files with no byte-order mark, instead of the project's or UTF-8.",
  ),
  language: nonEmptyString(
    "The VS Code language id of the files, instead of what each one's name implies.",
  ),
  exclude: pathFlag(
    'GLOB',
    globList('Files to leave out, besides those that the project excludes.'),
  ),
  rule: pathFlag('NAME=SEVERITY', listOf(ruleLevel)),
  inlineIgnores: flag('Obey stringsmith-ignore comments.', true),
  stdinFilename: pathFlag(
    'PATH',
    nonEmptyString(
      'The file that standard input stands for, which gives its language and settings.',
    ),
  ),
};

export type SourceFlags = Values<typeof sourceFlags>;

/** A file on disk, or standard input. */
export interface Input extends Target {
  piped?: { bytes: Buffer; hasName: boolean; isExcluded: boolean };
}

/** Reading failed, which concerns this file alone. A wrong setting is thrown, and ends the run. */
export type Opening =
  OpenedFile | { kind: 'binary' | 'unwanted' } | { kind: 'failed'; message: string };

export async function listInputs(
  paths: readonly string[],
  { exclude, stdinFilename }: Partial<SourceFlags>,
): Promise<{ inputs: Input[]; list: FileList }> {
  const list = new FileList(exclude);
  const others = paths.filter((path) => path !== STANDARD_INPUT);
  if (stdinFilename === undefined && others.length === paths.length) {
    if (paths.length === 0)
      throw new TransformError('Name at least one file or folder, such as ".".');
    for (const path of paths) await list.add(path);
    return { inputs: list.targets, list };
  }
  if (others.length > 0)
    throw new TransformError('Standard input cannot be taken together with other paths.');
  const shown = stdinFilename ?? STANDARD_INPUT;
  const target = await list.namedTarget(shown);
  const bytes = await buffer(process.stdin);
  const piped = { bytes, hasName: stdinFilename !== undefined, isExcluded: !target };
  const excluded = { shown, path: toCorePath(shown), opened: [], isNamed: true };
  return { inputs: [{ ...(target ?? excluded), piped }], list };
}

export async function openInput(input: Input, flags: Partial<SourceFlags>): Promise<Opening> {
  const { shown, path, opened, isNamed, piped } = input;
  if (piped?.isExcluded) return { kind: 'unwanted' };
  const folder = await folders.read(parentOf(path)!);
  let bytes: Buffer | 'binary';
  try {
    bytes = piped?.bytes ?? atPath(shown, () => readUnlessBinary(shown));
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return { kind: 'failed', message: error.message };
  }
  if (bytes === 'binary') return { kind: 'binary' };
  const file = openFile(bytes, {
    site: { path, folder, opened, isNameless: piped?.hasName === false },
    editor: settingsAround(dirname(path)).of(path),
    flags: {
      language: flags.language,
      encoding: flags.encoding,
      rules: Object.assign({}, ...(flags.rule ?? [])),
      noInlineIgnores: flags.inlineIgnores === false,
    },
    isNamed,
  });
  if (file.kind !== 'unwanted' && file.configuration.mistake) throw file.configuration.mistake;
  return file;
}
