import { exactly } from '../../languages/lexer/grammar';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { codeIn, findLiterals, type Found } from '../../languages/literals/reading/find';
import type { Dialect } from '../../languages/literals/forms/form';
import { TextBuilder } from '../../text/text-builder';

export function checkIsClosed({ isClosed, start }: Found): void {
  if (!isClosed) throw new TransformError('A string literal has no closing quote.', start);
}

/** The text with its literals as quotes and its comments as spaces, which leaves only code to search. */
function codeOf(text: string, dialect: Dialect): string {
  const code = new TextBuilder();
  let copied = 0;
  findLiterals(text, codeIn(dialect), {
    onLiteral: checkIsClosed,
    onRegion(kind, start, end) {
      if (kind === 'code') return;
      code.copy(text, copied, start);
      code.add((kind === 'comment' ? ' ' : '"').repeat(end - start));
      copied = end;
    },
  });
  return code.toString() + text.slice(copied);
}

/** Whole tokens that hold an operator's character and are not the operator: `++`, `1e+5`, `1.5`. */
const OTHER_TOKENS = /\+\+|\.{2,3}|[+.&]=|&[HO][\dA-F]+\b|(?<![\w.])\d+(?:\.\d+)?(?:[eE]\+\d)?/;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Where each operator outside all brackets starts. */
function* operatorsIn(code: string, operator: string): Generator<number> {
  const tokens = new RegExp(`${OTHER_TOKENS.source}|${exactly(operator)}|[()[\\]{}]`, 'g');
  const open: number[] = [];
  for (const { 0: token, index } of code.matchAll(tokens)) {
    if ('([{'.includes(token)) open.push(index);
    else if (')]}'.includes(token)) {
      if (code[open.pop() ?? -1] !== OPENERS[token])
        throw new TransformError(`${quoted(token)} closes no bracket.`, index);
    } else if (token === operator && open.length === 0 && !isSign(code, index)) yield index;
  }
  const unclosed = open.at(-1);
  if (unclosed !== undefined)
    throw new TransformError(`${quoted(code[unclosed]!)} is never closed.`, unclosed);
}

/** A `+` after another operator. */
function isSign(code: string, index: number): boolean {
  let last = index - 1;
  while (last >= 0 && code[last]! <= ' ') last--;
  const before = code[last] ?? ' ';
  return '+-'.includes(before) ? code[last - 1] !== before : '*/%=<,?:&|'.includes(before);
}

export const splitConcatenation = defineTransform({
  id: 'splitConcatenation',
  title: 'Split Concatenation',
  description:
    'Puts each operand of a concatenation on its own line. A + in quotes or brackets does not split.',
  synonyms: ['plus', 'operands', 'break up', 'expression'],
  scope: 'line',
  example: { input: '"a + b" + f(1 + 2) + name', output: '"a + b"\nf(1 + 2)\nname' },
  run(text, { language }, { lineBreak }) {
    const dialect = dialectOf(language);
    const concatenation = dialect.concatenation || '+';
    const result = new TextBuilder();
    let copied = 0;
    let hasOperand = false;
    for (const index of operatorsIn(codeOf(text, dialect), concatenation)) {
      const operand = text.slice(copied, index);
      // An operator at either end has nothing to part, and stays.
      if (!hasOperand && operand.trim() === '') continue;
      const next = /\S/g;
      next.lastIndex = index + concatenation.length;
      if (!next.test(text)) break;
      result.add(operand.trimEnd() + lineBreak);
      copied = next.lastIndex - 1;
      hasOperand = true;
    }
    return result.toString() + text.slice(copied);
  },
});
