// Words and phrases that the user always wants spelled one way.
import { onFirstUse } from '../../text/on-first-use';
import { applyEdits, type Edit } from '../../text/edits';
import { maskOf, type Prose } from '../prose';
import { isStandIn } from '../prose/verbatim';
import { fromSetting, listOf, nonEmptyString, withDefault } from '../../options/option';
import type { Letters } from './letters';

export const preserve = fromSetting(
  'case.preserve',
  withDefault(
    listOf(
      nonEmptyString(
        'Words and phrases that are always spelled as given, such as PhD or New York.',
      ),
    ),
    [],
  ),
);

/** A word, or any other character but space. A phrase matches token by token. */
const token = onFirstUse(() => /[\p{L}\p{M}\p{N}]{1,999}|\S/gu);

/** Gives each phrase its listed letter case, wherever it stands whole. The longest one wins. */
export function applySpellings(prose: Prose, phrases: readonly string[], letters: Letters): string {
  const { text } = prose;
  if (phrases.length === 0) return text;
  const keyOf = (piece: string): string => (piece === '’' ? "'" : letters.lower(piece));
  const byFirstToken = new Map<string, string[][]>();
  const tokenized = phrases.map((phrase) => phrase.match(token()) ?? []);
  for (const tokens of tokenized.sort((one, other) => other.length - one.length)) {
    const key = keyOf(tokens[0] ?? '');
    if (!byFirstToken.has(key)) byFirstToken.set(key, []);
    byFirstToken.get(key)!.push(tokens);
  }
  const masked = maskOf(prose);
  const reader = new RegExp(token());

  function matchAt(start: number, tokens: string[]): Edit[] | undefined {
    const edits: Edit[] = [];
    reader.lastIndex = start;
    for (const wanted of tokens) {
      const found = reader.exec(text);
      if (!found || keyOf(found[0]) !== keyOf(wanted)) return undefined;
      const spelled = keyOf(wanted) === "'" ? found[0] : wanted;
      edits.push({ start: found.index, end: reader.lastIndex, text: spelled });
    }
    // Node.js may be listed, but is not respelled as a part of a path or of code.
    const isPart = (inner: number, outer: number): boolean =>
      isStandIn(masked[inner]) && masked[inner] === masked[outer];
    const end = reader.lastIndex;
    return isPart(start, start - 1) || isPart(end - 1, end) ? undefined : edits;
  }

  function* edits(): Generator<Edit> {
    let done = 0;
    for (const { 0: piece, index } of text.matchAll(token())) {
      for (const tokens of byFirstToken.get(keyOf(piece)) ?? []) {
        const matched = index < done ? undefined : matchAt(index, tokens);
        if (!matched) continue;
        done = matched.at(-1)!.end;
        yield* matched;
      }
    }
  }
  return applyEdits(text, edits());
}
