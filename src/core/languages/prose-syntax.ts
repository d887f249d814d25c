import type { Span } from '../text/edits';
import { onFirstUse } from '../text/on-first-use';

/**
 * What markup means to the sentence around it. A `word` reads as one, like a formula. Readers do not
 * see what is `unseen`, like a font change. No sentence goes across a `break`.
 */
export type MarkupRole = 'word' | 'unseen' | 'break';

export interface Markup extends Span {
  role: MarkupRole;
}

/** All that stands among the words and is not one, in order. The text may start and end anywhere. */
export type MarkupFinder = (text: string, selection: Span) => Iterable<Markup>;

/** How a language marks up its prose, beyond what its grammar tells. */
export interface ProseSyntax {
  findMarkup: MarkupFinder;
}

export type MarkupRule = readonly [MarkupRole, RegExp];

/** Finds markup by patterns that have no numbered groups. Of two that start together, the first wins. */
export function markupMatching(rules: readonly MarkupRule[]): (text: string) => Iterable<Markup> {
  const pattern = onFirstUse(
    () => new RegExp(rules.map(([, { source }], i) => `(?<rule${i}>${source})`).join('|'), 'gm'),
  );
  return function* (text) {
    for (const { 0: found, index, groups } of text.matchAll(pattern())) {
      const [role] = rules.find((_, i) => groups![`rule${i}`] !== undefined)!;
      yield { start: index, end: index + found.length, role };
    }
  };
}
