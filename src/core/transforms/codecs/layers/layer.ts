import type { LineBreak } from '../../../text/lines';

/** An encoding that Decode Anything can tell by sight. */
export interface Layer {
  name: string;
  /** What the user must know of the result, in a whole sentence. */
  caveat?: string;
  /** The text under this layer, where the text evidently has it. */
  peel(text: string, lineBreak: LineBreak): string | undefined;
}

export function anyOf(flags: string, ...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}
