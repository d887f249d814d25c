import { onFirstUse } from '../../text/on-first-use';
import { languageOf } from '../../languages';
import { isDirective } from '../../languages/directives';
import { applyEdits, type Span } from '../../text/edits';
import { mapTrimmedLines, splitLines } from '../../text/lines';
import { defineProseTransform, editLines } from '../prose';
import { leadOf } from '../prose/line-lead';
import { itemsOf } from '../prose/list-items';
import { choice, withDefault } from '../../options/option';

const BRACKET_PAIRS = '()[]{}<>«»‹›“”（）「」『』【】《》';

const punctuation = onFirstUse(() => {
  // The ">" of "->" or ">=" is part of an operator, not a bracket.
  const bracket = String.raw`[()[\]{}«»‹›“”（）「」『』【】《》]|(?<![-=])[<>](?![-=])`;
  const signs = String.raw`\p{P}\p{Sm}\p{Sc}^\x60\s`;
  const innerApostrophe = `(?<=[^${signs}])['’][^${signs}]`;
  // A sign with a mark, such as a keycap, is a picture.
  const sign = String.raw`(?!${bracket}|${innerApostrophe})[${signs}](?!\p{M})`;
  return new RegExp(String.raw`((?:${bracket})(?!\p{M})|(?:${sign}){1,256})`, 'u');
});

export const reverseWords = defineProseTransform({
  id: 'reverseWords',
  title: 'Reverse Words',
  description: 'Reverses the words of each line, the items of a list, or the parts of a name.',
  synonyms: ['flip', 'backwards', 'word order', 'reverse domain'],
  key: 'r',
  scope: 'line',
  options: {
    by: withDefault(
      choice('Where to cut. With auto, at spaces if the line has any, else at punctuation.', [
        'auto',
        'space',
        'punctuation',
      ]),
      'auto',
    ),
  },
  example: { input: 'the tide comes in', output: 'in comes tide the' },
  run(prose, { by }) {
    const { text } = prose;
    const isCode = languageOf(prose.language).kind === 'code';
    const reverse = (typed: string, masked: string): string => {
      const { length, closerLength } = leadOf(typed);
      // A documentation tag stays in front of its description.
      const start = /^[@\\:]/.test(typed) ? /^\u0001*\s*/.exec(masked)![0].length : length;
      const edits = Array.from(
        masked.slice(start, typed.length - closerLength).matchAll(STRETCH),
        (found) => {
          const from = start + found.index;
          const end = from + found[0].length;
          return { start: from, end, text: reversed(typed.slice(from, end), found[0], by) };
        },
      );
      const result = applyEdits(typed, edits);
      // "Make a new type:" must not become a comment that a type checker reads.
      return isCode && startsAsDirective(result) && !startsAsDirective(typed) ? typed : result;
    };
    const edits = [
      ...editLines(prose, (typed, _masked, withoutMarkup) => reverse(typed, withoutMarkup)),
    ];
    if (edits.length > 0 || !isExpression(text, prose.language)) return applyEdits(text, edits);
    return mapTrimmedLines(text, (line) => reverse(line, line));
  },
});

const startsAsDirective = (words: string): boolean =>
  isDirective('', words.split(' ', 2).join(' '));

/** From the first word to the last, between the breaks of markup. */
const STRETCH = /[^\s\u0002\u0003](?:[^\u0003]*[^\s\u0002\u0003])?/g;
/** The parts of a name, or two operands and their operator. */
const NAME_OR_OPERATION = /^[\w$][\w$./:>-]*(?<![.:])$|^[\w$.]+ [^\w\s]{1,3} [\w$.]+$/;
const STATEMENT = /^[\w$.]+\(|[;{=]|^\w+:? [\w"']/;

/** Code that is selected to be turned round: lists, or one name or operation. */
function isExpression(text: string, language: string): boolean {
  const lines = splitLines(text.trim()).map((line) => line.trim());
  const isList = (line: string): boolean => !STATEMENT.test(line) && itemsOf(line) !== undefined;
  if (lines.length > 1) return lines.every((line) => /^\w.*\w$/.test(line) && isList(line));
  const line = lines[0]!;
  if (languageOf(language).kind !== 'code') return !/^[#/<\\%-]/.test(line);
  const isPair = /^\w+ \w+(?:, \w+ \w+)+$/.test(line);
  return NAME_OR_OPERATION.test(line) || isPair || (/^[\w"'([$]/.test(line) && isList(line));
}

function reversed(text: string, masked: string, by: string): string {
  const items = by === 'auto' && /\s/.test(masked) ? itemsOf(masked) : undefined;
  if (items) return swapped(text, items);
  // Tags stay where they are, so that they still nest.
  if (/[\u0001\u0002]/.test(masked) && masked !== text) return swapped(text, spansOf(masked, WORD));
  const atSpaces = by === 'space' || (by === 'auto' && /\s/.test(text));
  const pieces = atSpaces ? text.match(WORD_OR_SPACE)! : text.split(punctuation()).map(mirrored);
  return pieces.reverse().join('');
}

/** A Markdown link is one word. */
const WORD = /!?\[[^[\]]{1,200}\]\(\S+|[^\s\u0002]+/g;
const WORD_OR_SPACE = /\s+|!?\[[^[\]]{1,200}\]\(\S+|\S+/g;

function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}

/** What lies between the spans stays in place. */
function swapped(text: string, spans: readonly Span[]): string {
  const texts = spans.map(({ start, end }) => text.slice(start, end)).reverse();
  return applyEdits(
    text,
    spans.map((span, i) => ({ ...span, text: texts[i]! })),
  );
}

/** A bracket turns round, so that "f(x)" gives "(x)f". */
function mirrored(piece: string): string {
  const index = piece.length === 1 ? BRACKET_PAIRS.indexOf(piece) : -1;
  return index < 0 ? piece : BRACKET_PAIRS[index % 2 === 0 ? index + 1 : index - 1]!;
}
