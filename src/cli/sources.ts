// The text files that `check` and `fix` work on, read as the editor would read them.
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ScanOptions } from '../core/checks/finding';
import { likelyEncoding } from '../core/checks/mojibake/likely-encoding';
import { decodeFile, type TextFile } from '../core/files/decode-file';
import { scanOptionsOf } from '../core/settings';
import type { Encoding } from '../core/text/code-pages';
import { counted } from '../core/text/counted';
import { TransformError } from '../core/transform-error';
import { choice, nonEmptyString, type Values, withDefault } from '../core/transforms/options';
import { encoding } from '../core/transforms/text-options';
import { type FolderSettings, settingsAround } from './folder-settings';
import { listFiles } from './list-files';
import { showProgress } from './output';
import { attempt } from './read-file';

export const sourceFlags = {
  format: withDefault(choice('How to print the findings.', ['text', 'json']), 'text'),
  encoding: encoding(
    'The encoding of files with no byte-order mark, instead of files.encoding or UTF-8.',
  ),
  language: nonEmptyString(
    "The VS Code language id of the files, instead of what each one's name implies.",
  ),
};

type SourceFlags = Values<typeof sourceFlags>;

export interface Source {
  path: string;
  bytes: Uint8Array;
  file: TextFile;
  scanOptions: ScanOptions;
}

/** A file that fails is reported, and the rest are still done. Gives a summary of what was read. */
export async function forEachSource(
  paths: readonly string[],
  flags: SourceFlags,
  work: (source: Source) => void,
): Promise<string> {
  if (paths.length === 0)
    throw new TransformError('Name at least one file or folder, such as ".".');
  const seen = new Set<string>();
  let read = 0;
  let binary = 0;
  for await (const path of listFiles(paths)) {
    const folder = settingsAround(dirname(resolve(path)));
    attempt(path, () => {
      const real = realpathSync(path);
      if (seen.has(real)) return;
      const source = readSource(path, folder, flags);
      if (source === 'excluded') return;
      seen.add(real);
      if (source === 'binary') return void binary++;
      showProgress(++read);
      work(source);
    });
  }
  return counted(read, 'file') + (binary > 0 ? ` (${counted(binary, 'binary file')} skipped)` : '');
}

function readSource(
  path: string,
  folder: FolderSettings,
  flags: SourceFlags,
): Source | 'binary' | 'excluded' {
  const absolute = resolve(path);
  const bytes = readFileSync(path);
  const language = flags.language ?? folder.languageOf(absolute, bytes.toString('latin1', 0, 200));
  const { settings, encoding, excludes } = folder.for(language);
  if (!settings['diagnostics.enabled'] || excludes(absolute)) return 'excluded';
  const file = decodeFile(bytes, flags.encoding ?? encoding);
  if (file.kind === 'binary') return 'binary';
  if (file.kind === 'invalid')
    throw new TransformError(`${file.reason} ${advice(bytes, file.encoding)}`);
  return { path, bytes, file, scanOptions: scanOptionsOf(settings, language, file.encoding.id) };
}

function advice(bytes: Uint8Array, tried: Encoding): string {
  const asUtf8 = decodeFile(bytes);
  const likely = asUtf8.kind === 'text' ? asUtf8.encoding : likelyEncoding(bytes);
  const helps = likely && likely.id !== tried.id && decodeFile(bytes, likely).kind === 'text';
  return helps
    ? `It looks like ${likely.label}: use --encoding ${likely.label.toLowerCase().replaceAll(' ', '-')}.`
    : 'If it is in another encoding, name that with --encoding.';
}
