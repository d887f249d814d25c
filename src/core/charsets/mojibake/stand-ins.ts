// What a byte of garbled text may have become when the text was stored, copied or tidied.
import type { ByteTable } from '../byte-table';
import { isFollower } from './utf8';

/** From the mildest to the worst. */
export const LOSS = {
  none: 0,
  /** A no-break space was trimmed, or merged with the space after it. */
  space: 1,
  /** Only the context can tell which byte it was. */
  unmarked: 2,
  /** A mark shows that the byte is gone. */
  marked: 3,
};

interface StandIn {
  byte: number;
  /** Empty where the byte was dropped. */
  text: string;
  /** The bits that assuming this costs. */
  doubt: number;
  loss: number;
}

/** Gives what may stand for a follower byte where a line has `character`, or '' at its end. */
export type StandIns = (character: string) => StandIn[];

const NO_BREAK_SPACE = '\u00a0';
const SOFT_HYPHEN = '\u00ad';
const AFTER_TRIMMING = ['', ...'\t<.,)'];

/** In text that was handled `roughly`, invisible characters are gone, and quotes and ™ are in ASCII. */
export function standInsOf(table: ByteTable, roughly: boolean): StandIns {
  const bytesOf = (characters: string): number[] =>
    [...characters].map((character) => table.bytes[character.charCodeAt(0)]!).filter(isFollower);
  const each = (bytes: number[], text: string, doubt: number, loss: number): StandIn[] =>
    bytes.map((byte) => ({ byte, text, doubt, loss }));
  const undefinedBytes = table.undefinedBytes.filter(isFollower);
  const trimmed = each(bytesOf(NO_BREAK_SPACE), '', 4, LOSS.space);
  const replaced = new Map([
    [' ', each(bytesOf(NO_BREAK_SPACE), ' ', 1, LOSS.none)],
    ['\ufffd', each(undefinedBytes, '\ufffd', 0, LOSS.marked)],
    ['?', each(undefinedBytes, '?', 3, LOSS.marked)],
    ['', [...trimmed]],
  ]);
  if (!roughly) return (character) => replaced.get(character) ?? [];

  replaced.set('"', each(bytesOf('“”„'), '"', 5, LOSS.unmarked));
  replaced.set("'", each(bytesOf('‘’'), "'", 5, LOSS.unmarked));
  replaced.set('T', each(bytesOf('™'), 'TM', 3, LOSS.unmarked));
  for (const character of AFTER_TRIMMING) replaced.set(character, [...trimmed]);
  const dropped = each([...undefinedBytes, ...bytesOf(SOFT_HYPHEN)], '', 6, LOSS.unmarked);
  for (const standIns of replaced.values()) standIns.push(...dropped);
  return (character) => replaced.get(character) ?? dropped;
}
