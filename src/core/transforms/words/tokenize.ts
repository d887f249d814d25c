import { keepingFinalBreak } from '../../text/final-break';
import { eachGrapheme } from '../../text/graphemes';
import { findWords } from '../../text/words';
import { defineTransform } from '../declaration';
import { joinWithinLimit } from '../../text/within-limit';

/** The operators of more than one sign, longest first. */
const OPERATOR =
  /(<=>|\.\.[.=]?|[=!]==|(?:>>>|<<|>>|\*\*|\/\/|&&|\|\||\?\?)=?|[-+*/%&|^<>=!:~]=|[-=|]>|<>|::|\+\+|--|\?\.|_+)/;

/** Elsewhere a comma between digits parts two numbers, as in "f(1,2)". */
const GROUPED_NUMBER = /^\d{1,3}(?:,\d{3}){1,20}(?:\.\d+)?$/;

/** The rest of "1.5e-3", of which a word takes only "1.5e". */
const SIGNED_EXPONENT = /(?<=(?<![\w.])[\d.]{0,40}\d[eE])[-+]\d{1,4}(?![\w\x80-\uffff]|[.,]\d)/y;

export const tokenize = defineTransform({
  id: 'tokenize',
  title: 'Tokenize',
  description: 'Puts each word, number, operator and punctuation mark on a line of its own.',
  synonyms: ['split into words', 'word list', 'tokens', 'lex', 'expression'],
  scope: 'line',
  example: { input: '!(a || b2)', output: '!\n(\na\n||\nb2\n)' },
  run: (text, _, { lineBreak }) =>
    keepingFinalBreak(text, (body) => joinWithinLimit(tokens(body), lineBreak)),
});

function* tokens(text: string): Generator<string> {
  let done = 0;
  for (const { start, end: wordEnd } of findWords(text)) {
    if (start < done) continue;
    if (start > done) yield* signs(text.slice(done, start));
    SIGNED_EXPONENT.lastIndex = wordEnd;
    const end = SIGNED_EXPONENT.test(text) ? SIGNED_EXPONENT.lastIndex : wordEnd;
    const word = text.slice(start, end);
    if (!word.includes(',') || GROUPED_NUMBER.test(word)) yield word;
    else yield* word.split(/(,)/);
    done = end;
  }
  yield* signs(text.slice(done));
}

function* signs(gap: string): Generator<string> {
  if (gap === ' ') return;
  for (const [index, piece] of gap.split(OPERATOR).entries()) {
    if (index % 2 === 1) yield piece;
    else for (const character of eachGrapheme(piece)) if (character.trim() !== '') yield character;
  }
}
