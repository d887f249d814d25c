// Each pattern searches on its own and keeps its next match. The leftmost of these is replaced,
// and of those that start together, the first listed.
import type { Matcher, RE2JS } from 're2js';
import { loadRe2 } from '../../text/on-first-use';
import type { Finder, Search } from './pairs';
import { compilePattern, fillTemplate, readTemplate, type Template } from './patterns';
import { WatchedText } from './watched-text';
import { edgesOf, type EdgeTest } from './word-edges';

interface CompiledPair {
  pattern: RE2JS;
  /** For whole words: where `Mr|Mrs` prefers "Mr" and stops inside the word, this takes "Mrs". */
  longest: RE2JS | undefined;
  template: Template;
}

/** A rule's way through one text. */
interface Cursor {
  template: Template;
  /** Where its next match starts: -1 before the first search, and Infinity after the last. */
  start: number;
  match: Matcher;
  seek(from: number): void;
}

export function patternFinder({ pairs, wholeWord, ignoreCase }: Search): Finder {
  const { CASE_INSENSITIVE, LONGEST_MATCH } = loadRe2().RE2JS;
  const flags = ignoreCase ? CASE_INSENSITIVE : 0;
  const rules = pairs.map(([from, to]): CompiledPair => {
    const pattern = compilePattern(from, flags);
    const longest = wholeWord ? compilePattern(from, flags | LONGEST_MATCH) : undefined;
    return { pattern, longest, template: readTemplate(to, pattern) };
  });

  return function* (text) {
    const isEdge = edgesOf(text, wholeWord);
    const cursors = rules
      .filter(({ pattern }) => pattern.test(text))
      .map((rule) => cursorFor(rule, text, isEdge));
    let done = 0;
    let lastEmpty = -1;
    for (;;) {
      let first: Cursor | undefined;
      for (const cursor of cursors) {
        if (cursor.start < done) cursor.seek(done);
        // A place takes one empty match, and then may still start a longer one.
        if (cursor.start === lastEmpty && cursor.match.end() === lastEmpty) cursor.seek(done + 1);
        if (cursor.start < (first?.start ?? Infinity)) first = cursor;
        if (cursor.start === done) break;
      }
      if (!first) return;
      done = first.match.end();
      if (first.start === done) lastEmpty = done;
      yield { start: first.start, end: done, text: fillTemplate(first.template, first.match) };
    }
  };
}

function cursorFor(
  { pattern, longest, template }: CompiledPair,
  text: string,
  isEdge: EdgeTest,
): Cursor {
  const watched = new WatchedText(text, pattern.pattern());
  const preferred = watched.matcherFor(pattern);
  const fallback = longest && watched.matcherFor(longest);
  const cursor: Cursor = {
    template,
    start: -1,
    match: preferred,
    seek(from) {
      for (let at = from; at <= text.length; at++) {
        if (!isEdge(at)) continue;
        if (!watched.find(preferred, at)) break;
        at = cursor.start = preferred.start();
        if (!isEdge(at)) continue;
        const useFallback = fallback && !isEdge(preferred.end()) && watched.find(fallback, at);
        cursor.match = useFallback ? fallback : preferred;
        if (isEdge(cursor.match.end())) return;
      }
      cursor.start = Infinity;
    },
  };
  return cursor;
}
