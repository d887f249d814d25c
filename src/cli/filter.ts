// `stringsmith <transform>`: standard input, transformed, to standard output.
import { buffer } from 'node:stream/consumers';
import { decodeAs, decodeFile, encodeFile, type TextFile } from '../core/charsets/decode-file';
import { type Encoding, UTF_8 } from '../core/charsets/code-pages';
import { counted } from '../core/text/counted';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import type { Transform } from '../core/transforms/declaration';
import { allOptionsOf, type CheckedOptions, runTransform } from '../core/transforms/run';
import { encoding } from '../core/charsets/encoding-option';
import { encodingRefusal } from './encoding-advice';
import { readFlags } from './flags';
import { locator } from '../core/text/locate';
import { remark } from './output';
import { atPath } from './read-file';

/** Not `--encoding`, which is an option of some transforms. */
export const filterFlags = {
  stdioEncoding: encoding('The encoding of standard input and output, instead of UTF-8.'),
};

export async function filter(transform: Transform, args: string[]): Promise<void> {
  const { values, paths } = readFlags({ ...allOptionsOf(transform), ...filterFlags }, args);
  const { stdioEncoding, ...options } = values;
  if (paths[0] !== undefined) {
    throw new TransformError(
      `${transform.id} reads standard input, so ${quoted(paths[0])} has no meaning here.`,
    );
  }
  const bytes = await buffer(process.stdin);
  const input = atPath('standard input', () => decodeInput(bytes, stdioEncoding));
  let text = transformed(transform, input.text, options as CheckedOptions);
  // Keeps the shell's prompt off the result.
  if (process.stdout.isTTY && !text.endsWith('\n')) text += '\n';
  process.stdout.write(atPath('standard output', () => encodeFile({ ...input, text })));
}

function decodeInput(bytes: Buffer, named: Encoding | undefined): TextFile {
  const found = named ? decodeAs(bytes, named) : decodeFile(bytes);
  // A NUL does not make piped text binary: removing it may be the job.
  const file = found.kind === 'binary' ? decodeAs(bytes, UTF_8) : found;
  if (file.kind === 'text') return file;
  throw found.kind === 'binary'
    ? new TransformError('This is not text.')
    : encodingRefusal(bytes, file, '--stdio-encoding');
}

function transformed(transform: Transform, text: string, options: CheckedOptions): string {
  let leftAsTyped = 0;
  const notes = new Set<string>();
  try {
    const result = runTransform(transform, text, options, {
      onLeftAsTyped: (count) => (leftAsTyped += count),
      tell: (note) => notes.add(note),
    });
    for (const note of notes) remark(note);
    if (leftAsTyped > 0) remark(`Left ${counted(leftAsTyped, 'unreadable escape')} as typed.`);
    return result;
  } catch (error) {
    if (!(error instanceof TransformError) || error.offset === undefined) throw error;
    const { line, column } = locator(text)(error.offset);
    throw new TransformError(`Line ${line}, column ${column}: ${error.message}`);
  }
}
