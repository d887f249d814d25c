import { onFirstUse } from './on-first-use';

type NormalForm = 'NFC' | 'NFD' | 'NFKC' | 'NFKD';

// A piece ends before a character that cannot combine with it: not a mark, a Hangul letter, a
// half-width voicing sign or a Kirat Rai vowel.
const piece = onFirstUse(
  () => /[^]{1,256}[\p{M}\u1160-\u11ff\u3131-\u318e\uff9e-\uffdc\u{16d67}\u{16d68}]{0,256}/gu,
);

/**
 * The runtime sorts the marks of a letter in quadratic time, so it gets a piece at a time. Past
 * 256 marks on one letter, they are sorted within each piece only; the text stays equivalent.
 */
export function* normalizedPieces(text: string, form: NormalForm): Generator<string> {
  for (const [found] of text.matchAll(piece())) yield found.normalize(form);
}

export function toNormalForm(text: string, form: NormalForm): string {
  return text.length <= 256 ? text.normalize(form) : [...normalizedPieces(text, form)].join('');
}
