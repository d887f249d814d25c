// Each pattern searches on its own and keeps its next match. The leftmost of these is replaced,
// and of those that start together, the first listed.
import type { Matcher, RE2JS } from 're2js';
import { loadRe2 } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import type { Finder, Search } from './pairs';
import { compilePattern, fillTemplate, readTemplate, type Template } from './patterns';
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
  const preferred = pattern.matcher(watched as unknown as string);
  const fallback = longest?.matcher(watched as unknown as string);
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

/** Any search looks a little past its match. */
const FREE_REREADING = 32;
const REREADING_ALLOWANCE = 10_000_000;
const REREADINGS_PER_UNIT = 20;

/**
 * One RE2 search takes linear time, but a series need not: `a(.*z)?` reads to the end of the line
 * for every "a". This string notes how far the engine reads, and refuses before that adds up.
 */
class WatchedText extends String {
  private furthest = 0;
  private reread = 0;

  constructor(
    private readonly text: string,
    private readonly source: string,
  ) {
    super(text);
  }

  override charCodeAt(offset: number): number {
    if (offset > this.furthest) this.furthest = offset;
    return this.text.charCodeAt(offset);
  }

  find(matcher: Matcher, from: number): boolean {
    this.reread += Math.max(0, this.furthest - from - FREE_REREADING);
    if (this.reread > REREADING_ALLOWANCE + REREADINGS_PER_UNIT * from) {
      throw new TransformError(
        `The pattern ${quoted(this.source)} would take too long: it reads far ahead again for each match. Make it more specific.`,
        from,
      );
    }
    this.furthest = from;
    return matcher.find(from);
  }
}
