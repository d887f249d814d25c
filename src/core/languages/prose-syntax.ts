import type { Span } from '../text/edits';

/**
 * What markup means to the sentence around it. A `word` reads as one, like a formula. Readers do not
 * see what is `unseen`, like a font change. No sentence goes across a `break`.
 */
export type MarkupRole = 'word' | 'unseen' | 'break';

export interface Markup extends Span {
  role: MarkupRole;
}

/** How a language marks up its prose, beyond what its grammar tells. */
export interface ProseSyntax {
  /** All that stands among the words and is not one, in order. The text may start and end anywhere. */
  findMarkup(text: string): Iterable<Markup>;
}

/** Finds markup by patterns without named groups. Of two that start together, the first wins. */
export function markupMatching(
  rules: readonly (readonly [MarkupRole, RegExp])[],
  flags: string = '',
): ProseSyntax['findMarkup'] {
  let pattern: RegExp | undefined;
  return function* (text) {
    const group = ([, { source }]: (typeof rules)[number], i: number): string =>
      `(?<rule${i}>${source})`;
    pattern ??= new RegExp(rules.map(group).join('|'), `gm${flags}`);
    for (const { 0: found, index, groups } of text.matchAll(pattern)) {
      const [role] = rules.find((_, i) => groups![`rule${i}`] !== undefined)!;
      yield { start: index, end: index + found.length, role };
    }
  };
}
