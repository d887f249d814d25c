import { TransformError } from './transform-error';
import { quoted } from './quoted';

export interface CharacterSet {
  has(codePoint: number): boolean;
}

const MEMBER = String.raw`U\+(?:10|[0-9A-Fa-f])?[0-9A-Fa-f]{4}|[^]`;
const MEMBER_OR_RANGE = new RegExp(`(${MEMBER})(?:-(${MEMBER}))?`, 'gu');

const EMPTY: CharacterSet = { has: () => false };

/** Reads characters, `U+XXXX` code points and `a-z` ranges. All else is literal, as is `-` at an end. */
export function parseCharacterSet(spelling: string): CharacterSet {
  if (spelling === '') return EMPTY;
  const singles = new Set<number>();
  const ranges: [number, number][] = [];
  for (const [range, from, to] of spelling.matchAll(MEMBER_OR_RANGE)) {
    const first = codePointOf(from!);
    if (to === undefined) singles.add(first);
    else if (first <= codePointOf(to)) ranges.push([first, codePointOf(to)]);
    else throw new TransformError(`has a range that runs backwards: ${quoted(range)}.`);
  }
  return {
    has: (codePoint) =>
      singles.has(codePoint) ||
      ranges.some(([first, last]) => first <= codePoint && codePoint <= last),
  };
}

function codePointOf(member: string): number {
  return member.startsWith('U+') ? parseInt(member.slice(2), 16) : member.codePointAt(0)!;
}
