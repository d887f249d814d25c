import { onFirstUse } from '../../text/on-first-use';
import { formatCodePoint } from '../../text/character-names';
import { applyEdits, type Edit } from '../../text/edits';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { checkResultLength } from '../../text/result-size';

const MAX_CODE_POINT = 0x10ffff;

/** Not in "1920x1080" or "CPU+10". A long 0x number is an address or a mask, and no code point. */
const spelledCodePoints = onFirstUse(() => {
  const start = String.raw`(?<!\w)|(?<=[Uu]\+\p{AHex}{4,6})`;
  const spelling = String.raw`U\+\p{AHex}{2,16}|u\+\p{AHex}{4,16}|0[xX]0{0,6}\p{AHex}{1,6}`;
  return new RegExp(String.raw`(?=[Uu0])(?:${start})(?:${spelling})(?:(?!\w)|(?=[Uu]\+))`, 'gu');
});

export const toCodePoints = defineTransform({
  id: 'toCodePoints',
  title: 'Convert to Code Points',
  description: 'Writes the Unicode number of each code point, such as U+660E.',
  synonyms: ['unicode', 'character codes', 'ord', 'hex'],
  scope: 'word',
  example: { input: '明é', output: 'U+660E U+00E9' },
  run(text) {
    // The least that it can come to, with a surrogate pair as "U+10000 ".
    checkResultLength(4 * text.length - 1);
    const spelled: string[] = [];
    let length = -1;
    // In stretches, so that millions of short strings are never held at once.
    for (const [stretch] of text.matchAll(/[^]{1,4096}/gu)) {
      const piece = Array.from(stretch, (each) => formatCodePoint(each.codePointAt(0)!)).join(' ');
      checkResultLength((length += piece.length + 1));
      spelled.push(piece);
    }
    return spelled.join(' ');
  },
});

export const fromCodePoints = defineTransform({
  id: 'fromCodePoints',
  title: 'Convert from Code Points',
  description: 'Turns U+660E and 0x28 into their characters, and leaves other text.',
  synonyms: ['unicode', 'character codes', 'chr', 'hex'],
  scope: 'line',
  example: { input: 'U+660E U+00E9', output: '明é' },
  suits: (text) => /\bU\+[\dA-F]{4}/i.test(text),
  run: (text) => applyEdits(text, readCodePoints(text)),
});

function* readCodePoints(text: string): Generator<Edit> {
  let previousEnd: number | undefined;
  for (const { 0: spelling, index } of text.matchAll(spelledCodePoints())) {
    const codePoint = parseInt(spelling.slice(2), 16);
    if (codePoint > MAX_CODE_POINT)
      throw new TransformError(`${quoted(spelling)} is past the last code point, U+10FFFF.`, index);
    // Spaces between two code points only part them.
    const follows = previousEnd !== undefined && !/[^ \t]/.test(text.slice(previousEnd, index));
    const start = follows ? previousEnd! : index;
    previousEnd = index + spelling.length;
    yield { start, end: previousEnd, text: String.fromCodePoint(codePoint) };
  }
}
