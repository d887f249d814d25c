// "à" ends in the byte of the no-break space, so "Ã la" may be "àla", or "à la" with two spaces
// collapsed into one. These are the words that tell, each written without its "à".
const anyOf = (words: string): string => `(?:${words.split(' ').join('|')})`;

/** French "là", "voilà", "delà" and "déjà", whose "é" is garbled too; Italian "già", "sarà" and "città". */
const WHOLE_WORD = anyOf('l voil del dej d..j gi sar citt');
/** Italian nouns such as "qualità" and "realtà". */
const ITALIAN_ENDING = String.raw`\p{L}{3}[il]t`;
const WORD_THAT_ENDS_THERE = new RegExp(
  String.raw`(?:(?:^|[^\p{L}·])${WHOLE_WORD}|${ITALIAN_ENDING})$`,
  'iu',
);

const GARBLED_APOSTROPHE = 'â€™';
/** Where "à" may be a word by itself, as after "jusqu'". */
const START_OF_A_WORD = new RegExp(String.raw`(?:^|[\s(>"]|qu(?:'|${GARBLED_APOSTROPHE}))$`);

/** One letter is the rest of a word, as in "às", unless it is "y" or has an apostrophe, as "l'" has. */
const LONE_LETTER = String.raw`[a-xz]\b(?!['’â])`;
/** "àquele" and "àquilo", but not French "à quel point" and "à quelle heure". */
const PORTUGUESE = 'quel[ae]s? (?!poi|heu)|quilo';
/** "àudio", "àrab", "àrea", "àmbit", "àlbum", "àlies", "Àsia" and the like. */
const CATALAN = anyOf('udio rab re[ae] mbit lbum lies sia frica');
/** "àireamh", "àite", "àrd", "àrsaidh". */
const GAELIC = anyOf(String.raw`ir it rd rs ss\b`);
const WORD_THAT_GOES_ON = new RegExp(`^(?:${LONE_LETTER}|${PORTUGUESE}|${CATALAN}|${GAELIC})`);
/** Vietnamese "làm" and "giành" begin as whole words do. */
const REST_OF_A_WORD = new RegExp(String.raw`^(?:${LONE_LETTER}|nh\b(?!['’â]))`);

const NEXT_WORD = /^(?:[a-z\d]|Ã)/i;
/** Vietnamese, by its garbled letters, has "à" inside many words; two spaces show that none were collapsed. */
const SIGN_OF_NO_COLLAPSE = /á[º»]|Ä‘|Æ°|Ã {2}/;
const SIGHT = { before: 8, after: 12, ofSigns: 60 };
const GARBLED = 'Ã ';

/** `start` is the offset of "Ã ". */
export function sharesItsSpace(line: string, start: number): boolean {
  const around = (from: number, to: number): string =>
    line.slice(Math.max(0, start + from), start + to);
  const before = around(-SIGHT.before, 0);
  const after = around(GARBLED.length, GARBLED.length + SIGHT.after);
  if (!NEXT_WORD.test(after)) return false;
  if (SIGN_OF_NO_COLLAPSE.test(around(-SIGHT.ofSigns, SIGHT.ofSigns))) return false;
  if (WORD_THAT_ENDS_THERE.test(before)) return !REST_OF_A_WORD.test(after);
  return START_OF_A_WORD.test(before) && !WORD_THAT_GOES_ON.test(after);
}
