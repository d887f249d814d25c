import { onFirstUse } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import type { Edit } from '../../text/edits';
import type { Finder, Pair, Search } from './pairs';
import { textFinder } from './text-finder';
import { edgesOf } from './word-edges';

export function literalFinder({ pairs, wholeWord, ignoreCase, locale }: Search): Finder {
  const fold = (text: string): string => (ignoreCase ? foldCase(text, locale) : text);
  const replacements = replacementsOf(pairs);
  const find = textFinder(pairs.map(([from, to]): Pair => [fold(from), to]));

  return (text) => {
    const isEdge = edgesOf(text, wholeWord);
    const edits = find(fold(text), (to, start, end) =>
      isEdge(end) && isEdge(start) ? to : undefined,
    );
    return ignoreCase ? preferringExact(text, edits, replacements) : edits;
  };
}

/** Of pairs that differ only in case, the one spelled like the text wins. */
function* preferringExact(
  text: string,
  edits: Iterable<Edit>,
  replacements: Map<string, string>,
): Generator<Edit> {
  for (const edit of edits) {
    edit.text = replacements.get(text.slice(edit.start, edit.end)) ?? edit.text;
    yield edit;
  }
}

export function replacementsOf(pairs: readonly Pair[]): Map<string, string> {
  const replacements = new Map<string, string>();
  pairs.forEach(([from, to], index) => {
    if ((replacements.get(from) ?? to) !== to) {
      const first = pairs.findIndex((pair) => pair[0] === from);
      throw new TransformError(
        `Pairs ${first + 1} and ${index + 1} give different replacements for ${quoted(from)}.`,
      );
    }
    replacements.set(from, to);
  });
  return replacements;
}

/** Lower-case letters that are a second form of another, such as the final sigma and the long s. */
const secondForms = onFirstUse(() => /\p{Changes_When_Casefolded}/gu);

/** One spelling for all cases of a text, of the same length, so that offsets carry over. */
export function foldCase(text: string, locale: string): string {
  const dotless = /^(?:tr|az)\b/.test(locale) ? text.replaceAll('I', 'ı') : text;
  return dotless
    .replaceAll('İ', 'i')
    .toLowerCase()
    .replace(secondForms(), (letter) => {
      const folded = letter.toUpperCase().toLowerCase();
      return folded.length === letter.length ? folded : letter;
    });
}
