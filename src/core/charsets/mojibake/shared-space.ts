// "à" ends in the byte of the no-break space, so "Ã la" may be "àla", or "à la" with two spaces
// collapsed into one. These are the words that tell.
const WORD_THAT_ENDS_THERE =
  /(?:(?:^|[^\p{L}·])(?:l|voil|del|dej|d..j|gi|sar|citt)|\p{L}{3}[il]t)$/iu;
const START_OF_A_WORD = /(?:^|[\s(>"]|qu(?:'|â€™))$/;
const WORD_THAT_GOES_ON =
  /^(?:[a-xz]\b(?!['â])|quel[ae]s? (?!poi|heu)|quilo|udio|rab|re[ae]|mbit|lbum|ir|it|rd|rs|ss\b|lies|sia|frica)/;
const NEXT_WORD = /^(?:[a-z\d]|Ã)/i;
/** Vietnamese has "à" inside many words; two spaces show that none were collapsed. */
const SIGN_OF_NO_COLLAPSE = /á[º»]|Ä‘|Æ°|Ã {2}/;
const SIGHT = 60;

/** `start` is the offset of "Ã ". */
export function sharesItsSpace(line: string, start: number): boolean {
  const before = line.slice(Math.max(0, start - 8), start);
  const after = line.slice(start + 2, start + 14);
  if (!NEXT_WORD.test(after)) return false;
  if (SIGN_OF_NO_COLLAPSE.test(line.slice(Math.max(0, start - SIGHT), start + SIGHT))) return false;
  if (WORD_THAT_ENDS_THERE.test(before)) return !/^(?:[a-xz]|nh)\b(?!['â])/.test(after);
  return START_OF_A_WORD.test(before) && !WORD_THAT_GOES_ON.test(after);
}
