// The text files that `check` and `fix` work on, read as the editor would read them.
import { dirname, resolve } from 'node:path';
import type { ScanOptions } from '../core/checks/finding';
import { decodeFile, type TextFile } from '../core/charsets/decode-file';
import { scanOptionsOf } from '../core/project/settings';
import { counted } from '../core/text/counted';
import { TransformError } from '../core/text/transform-error';
import { choice, nonEmptyString, type Values, withDefault } from '../core/options/option';
import { encoding } from '../core/charsets/encoding-option';
import { encodingRefusal } from './encoding-advice';
import { settingsAround } from './folder-settings';
import { listFiles } from './list-files';
import { showProgress } from './output';
import { attempt, readUnlessBinary } from './read-file';

const SHEBANG_BYTES = 200;

export const sourceFlags = {
  format: withDefault(choice('How to print the findings.', ['text', 'json']), 'text'),
  encoding: encoding(
    'The encoding of files with no byte-order mark, instead of files.encoding or UTF-8.',
  ),
  language: nonEmptyString(
    "The VS Code language id of the files, instead of what each one's name implies.",
  ),
};

export interface Source {
  path: string;
  bytes: Buffer;
  file: TextFile;
  scanOptions: ScanOptions;
}

interface Tally {
  read: number;
  binary: number;
}

/** A file that fails is reported, and the rest are still done. A wrong setting ends the run. */
export async function forEachSource(
  paths: readonly string[],
  flags: Values<typeof sourceFlags>,
  work: (source: Source) => void,
): Promise<Tally> {
  if (paths.length === 0)
    throw new TransformError('Name at least one file or folder, such as ".".');
  const tally = { read: 0, binary: 0 };
  for await (const path of listFiles(paths)) {
    showProgress(tally.read + tally.binary);
    const bytes = attempt(path, () => readUnlessBinary(path));
    if (bytes === 'binary') tally.binary++;
    if (!Buffer.isBuffer(bytes)) continue;

    const absolute = resolve(path);
    const folder = settingsAround(dirname(absolute));
    const language =
      flags.language ?? folder.languageOf(absolute, bytes.toString('latin1', 0, SHEBANG_BYTES));
    const { settings, encoding, excludes } = folder.for(language);
    if (!settings['diagnostics.enabled'] || excludes(absolute)) continue;

    attempt(path, () => {
      const file = decodeFile(bytes, flags.encoding ?? encoding);
      if (file.kind === 'invalid') throw encodingRefusal(bytes, file, '--encoding');
      tally[file.kind === 'text' ? 'read' : 'binary']++;
      if (file.kind === 'text')
        work({
          path,
          bytes,
          file,
          scanOptions: scanOptionsOf(settings, language, file.encoding.id),
        });
    });
  }
  return tally;
}

export function describeTally({ read, binary }: Tally): string {
  return counted(read, 'file') + (binary > 0 ? ` (${counted(binary, 'binary file')} skipped)` : '');
}
