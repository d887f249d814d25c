export interface Rule {
  name: string;
  /** Why it matters, in a sentence or two of plain text, for hovers and the docs. */
  explanation: string;
}

/** Where rules overlap, the earlier one wins. */
export const rules: readonly Rule[] = [
  'mojibake',
  'no-break-space',
  'odd-space',
  'invisible',
  'bidi-control',
  'control-character',
  'replacement-character',
  'lookalike',
  'unencodable',
].map((name) => ({ name, explanation: '' }));
