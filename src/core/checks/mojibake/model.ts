// How surprising a text is, in bits. A character costs the step from the class before it to its own,
// plus its rarity within that class, corrected for the last letter's class and for the exact pair.
import { loadMojibakeModel, onFirstUse } from '../../on-first-use';
import { unpack } from './packed-numbers';

/** Rarities count whole bits, and all else counts these finer steps. */
export const STEPS_PER_BIT = 2;
/** Corrections lie within this many steps of zero, and are stored with it added. */
export const LARGEST_CORRECTION = 13;
/** The class of white space, which also stands for the start and the end of the text. */
export const SPACE_CLASS = 0;

const CODE_POINTS = 0x110000;
const CONTEXT_LENGTH = 6;

const loadModel = onFirstUse(() => {
  const { MODEL } = loadMojibakeModel();
  const places = new Uint16Array(0x10000);
  const alphabet = unpack(MODEL.alphabet);
  for (let i = 0; i < alphabet.length; i += 2) places[alphabet[i]!] = alphabet[i + 1]!;
  return {
    classCount: MODEL.classCount,
    firstLetterClass: MODEL.firstLetterClass,
    placeCount: MODEL.placeCount,
    classes: readRuns(MODEL.classes),
    rarities: readRuns(MODEL.rarities),
    places,
    steps: Uint8Array.from(unpack(MODEL.steps)),
    afterLetter: readCorrections(MODEL.afterLetter, 2 * MODEL.classCount ** 2),
    pairs: readCorrections(MODEL.pairs, MODEL.placeCount ** 2),
  };
});

function readRuns(packed: string): Uint8Array {
  const table = new Uint8Array(CODE_POINTS);
  const lengthsAndValues = unpack(packed);
  for (let i = 0, start = 0; i < lengthsAndValues.length; i += 2) {
    const end = start + lengthsAndValues[i]!;
    table.fill(lengthsAndValues[i + 1]!, start, end);
    start = end;
  }
  return table;
}

function readCorrections(packed: string, size: number): Int8Array {
  const table = new Int8Array(size);
  const gapsAndValues = unpack(packed);
  for (let i = 0, index = 0; i < gapsAndValues.length; i += 2) {
    index += gapsAndValues[i]!;
    table[index] = gapsAndValues[i + 1]! - LARGEST_CORRECTION;
  }
  return table;
}

/** The cost of a stretch, given what precedes it. One unit past the text is its end, which costs too. */
export function costOf(text: string, start: number = 0, end: number = text.length + 1): number {
  const model = loadModel();
  const { classCount, firstLetterClass, placeCount } = model;
  const { classes, rarities, places, steps, afterLetter, pairs } = model;
  let cost = 0;
  let previousClass = SPACE_CLASS;
  let previousPlace = places[0x20]!;
  let letterClass = SPACE_CLASS;
  for (let i = Math.max(0, start - CONTEXT_LENGTH); i < end; i++) {
    const codePoint = i < text.length ? text.codePointAt(i)! : 0x20;
    const ownClass = classes[codePoint]!;
    const place = codePoint > 0xffff ? 0 : places[codePoint]!;
    const followsLetter = previousClass >= firstLetterClass;
    if (i >= start) {
      const letterRow = 2 * letterClass + (followsLetter ? 1 : 0);
      cost +=
        steps[previousClass * classCount + ownClass]! +
        rarities[codePoint]! * STEPS_PER_BIT +
        afterLetter[letterRow * classCount + ownClass]! +
        pairs[previousPlace * placeCount + place]!;
    }
    if (followsLetter) letterClass = previousClass;
    previousClass = ownClass;
    previousPlace = place;
    if (codePoint > 0xffff) i++;
  }
  return cost / STEPS_PER_BIT;
}
