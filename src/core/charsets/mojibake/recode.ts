// Undoes one given mistake in all of a text, with no judgement.
import { decode, encode, type Encoding } from '../code-pages';
import { TransformError } from '../../text/transform-error';
import { unitAt } from '../../text/units';
import { byteTableOf, isSingleByte } from '../byte-table';

/** Refuses a text that cannot have come about in this way. */
export function recode(text: string, actual: Encoding, readAs: Encoding): string {
  const bytes = sloppyBytes(text, readAs) ?? encode(text, readAs);
  try {
    return decode(bytes, actual);
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    throw new TransformError(
      `This text is not ${actual.label} read as ${readAs.label}. ${error.message}`,
      isSingleByte(readAs.id) ? error.offset : undefined,
    );
  }
}

function sloppyBytes(text: string, { id }: Encoding): Uint8Array | undefined {
  if (!isSingleByte(id)) return undefined;
  const table = byteTableOf(id);
  const bytes = new Uint8Array(text.length);
  for (let i = 0, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    bytes[i] = unit < 0x80 ? unit : table.bytes[unit]!;
    if (unit !== 0 && bytes[i] === 0) return undefined;
  }
  return bytes;
}
