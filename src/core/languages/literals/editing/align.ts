// Finds what two versions of a text have in common, in n log n time however much they differ.
import type { Edit, Span } from '../../../text/edits';

/** A stretch of the old text that is in the new one too, `shift` units further on. */
export interface Match extends Span {
  shift: number;
}

/** A word, or one code point. */
const TOKEN = /[A-Za-z\d]+|[^]/gu;
/** Each level reads the texts once. */
const DEEPEST = 12;

/** In order, and as long as they can be. No match parts a surrogate pair. */
export function align(old: string, fresh: string): Match[] {
  const matches: Match[] = [];
  const keep = (start: number, end: number, shift: number): void => {
    const last = matches.at(-1);
    // Of two places for the same text, the one that goes on from the last match is the likelier.
    const goesOn =
      last?.end === start &&
      (last.shift === shift ||
        (fresh.startsWith(old.slice(start, end), start + last.shift) &&
          !isInPair(fresh, end + last.shift)));
    if (goesOn) last.end = end;
    else if (start < end) matches.push({ start, end, shift });
  };

  function alignParts(from: Span, to: Span, depth: number): void {
    const [one, other] = [old.slice(from.start, from.end), fresh.slice(to.start, to.end)];
    const { head, tail } = commonEnds(one, other);
    keep(from.start, from.start + head, to.start - from.start);
    const middles = [one, other].map((text) => text.slice(head, text.length - tail));
    const anchors = depth < DEEPEST ? anchorsOf(middles[0]!, middles[1]!) : [];
    let [oldAt, freshAt] = [from.start + head, to.start + head];
    for (const anchor of anchors) {
      const start = from.start + head + anchor.start;
      const end = from.start + head + anchor.end;
      const shift = to.start - from.start + anchor.shift;
      alignParts({ start: oldAt, end: start }, { start: freshAt, end: start + shift }, depth + 1);
      keep(start, end, shift);
      [oldAt, freshAt] = [end, end + shift];
    }
    if (anchors.length > 0)
      alignParts(
        { start: oldAt, end: from.end - tail },
        { start: freshAt, end: to.end - tail },
        depth + 1,
      );
    keep(from.end - tail, from.end, to.end - from.end);
  }

  alignParts({ start: 0, end: old.length }, { start: 0, end: fresh.length }, 0);
  return matches;
}

/** The edits that turn the old text into the new one. */
export function differences(old: string, fresh: string): Edit[] {
  const theEnd = { start: old.length, end: old.length, shift: fresh.length - old.length };
  let last: Match = { start: 0, end: 0, shift: 0 };
  return [...align(old, fresh), theEnd].flatMap((match) => {
    const text = fresh.slice(last.end + last.shift, match.start + match.shift);
    const edit = { start: last.end, end: match.start, text };
    last = match;
    return edit.start < edit.end || text !== '' ? [edit] : [];
  });
}

/** How many units both texts start with, and how many of the rest both end with. */
export function commonEnds(one: string, other: string): { head: number; tail: number } {
  const most = Math.min(one.length, other.length);
  let [head, tail] = [0, 0];
  while (head < most && one[head] === other[head]) head++;
  if (isInPair(one, head) || isInPair(other, head)) head--;
  while (tail < most - head && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  if (isInPair(one, one.length - tail) || isInPair(other, other.length - tail)) tail--;
  return { head, tail };
}

export function isInPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** Surest first: a token that each text has once, that each has as often, or that each has at all. */
const PAIRINGS: readonly ((count: number, otherCount: number) => boolean)[] = [
  (count, otherCount) => count === 1 && otherCount === 1,
  (count, otherCount) => count === otherCount,
  (_, otherCount) => otherCount > 0,
];

function anchorsOf(old: string, fresh: string): Match[] {
  if (old === '' || fresh === '') return [];
  const [oldPlaces, freshPlaces] = [placesOfTokens(old), placesOfTokens(fresh)];
  for (const canPair of PAIRINGS) {
    const pairs: Match[] = [];
    for (const [token, places] of oldPlaces) {
      const others = freshPlaces.get(token) ?? [];
      if (!canPair(places.length, others.length)) continue;
      for (const [index, start] of places.slice(0, others.length).entries())
        pairs.push({ start, end: start + token.length, shift: others[index]! - start });
    }
    if (pairs.length > 0)
      return longestInOrder(pairs.sort((one, other) => one.start - other.start));
  }
  return [];
}

function placesOfTokens(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (places.has(token)) places.get(token)!.push(index);
    else places.set(token, [index]);
  }
  return places;
}

/** The most pairs that are in order in the new text too. */
function longestInOrder(pairs: readonly Match[]): Match[] {
  const placeOf = (index: number): number => pairs[index]!.start + pairs[index]!.shift;
  // For each length, the pair that ends a chain so long at the earliest place.
  const ends: number[] = [];
  const previous = pairs.map((_, index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (placeOf(ends[middle]!) < placeOf(index)) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return ends[low - 1];
  });
  const chain: Match[] = [];
  for (let index = ends.at(-1); index !== undefined; index = previous[index])
    chain.push(pairs[index]!);
  return chain.reverse();
}
