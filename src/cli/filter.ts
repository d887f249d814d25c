// `stringsmith <transform>`: standard input, transformed, to standard output.
import { buffer } from 'node:stream/consumers';
import { decodeFile, encodeFile, type TextFile } from '../core/files/decode-file';
import { decode, findEncoding } from '../core/text/code-pages';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/transform-error';
import type { Transform } from '../core/transforms/declaration';
import { allOptionsOf, type CheckedOptions, runTransform } from '../core/transforms/run';
import { readFlags } from './flags';
import { locator } from './locate';
import { atPath } from './read-file';

export async function filter(transform: Transform, args: string[]): Promise<void> {
  const { values, paths } = readFlags(allOptionsOf(transform), args);
  if (paths[0] !== undefined)
    throw new TransformError(
      `${transform.id} reads standard input, so ${quoted(paths[0])} has no meaning here.`,
    );
  const bytes = await buffer(process.stdin);
  const input = atPath('standard input', () => decodeInput(bytes));
  const text = transformed(transform, input.text, values as CheckedOptions);
  process.stdout.write(atPath('standard output', () => encodeFile({ ...input, text })));
}

/** A NUL does not make piped text binary: removing it may be the job. */
function decodeInput(bytes: Uint8Array): TextFile {
  const file = decodeFile(bytes);
  if (file.kind === 'text' && file.hasBom) return file;
  if (file.kind === 'invalid') throw new TransformError(file.reason);
  const encoding = findEncoding('utf8')!;
  return { kind: 'text', text: decode(bytes, encoding), encoding, hasBom: false };
}

function transformed(transform: Transform, text: string, options: CheckedOptions): string {
  try {
    return runTransform(transform, text, options);
  } catch (error) {
    if (!(error instanceof TransformError) || error.offset === undefined) throw error;
    const { line, column } = locator(text)(error.offset);
    throw new TransformError(`Line ${line}, column ${column}: ${error.message}`);
  }
}
