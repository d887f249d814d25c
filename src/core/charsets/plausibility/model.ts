// How surprising a text is, in bits. A character costs the step from the class before it to its own,
// plus its rarity within that class, corrected for the last letter's class, the exact pair and the
// exact triple.
import { onFirstUse } from '../../text/on-first-use';
import { pointAt } from '../../text/units';
import { unpack } from './packed-numbers';

export const loadMojibakeModel = onFirstUse((): typeof import('./model.generated') =>
  require('./model.generated'),
);

/** Rarities count whole bits, and all else counts these finer steps. */
export const STEPS_PER_BIT = 2;
/** Corrections lie within this many steps of zero, and are stored with it added. */
export const LARGEST_CORRECTION = 20;
/** The class of white space, which also stands for the start and the end of the text. */
export const SPACE_CLASS = 0;
/** Few of the possible triples have a correction, so they are hashed into a table of this size. */
export const TRIPLE_SLOTS = 1 << 20;
/** What a letter costs in a language that does not use it, beyond its usual cost. */
export const FOREIGN_LETTER_BITS = 8;

const CODE_POINTS = 0x110000;
const CONTEXT_LENGTH = 6;
const LATIN_LETTERS = /[A-Za-zÀ-ÖØ-öø-\u02af]/g;
const UNKNOWN_LANGUAGE_BITS = 2;

const loadModel = onFirstUse(() => {
  const { MODEL } = loadMojibakeModel();
  const places = new Uint16Array(0x10000);
  const alphabet = unpack(MODEL.alphabet);
  for (let i = 0; i < alphabet.length; i += 2) places[alphabet[i]!] = alphabet[i + 1]!;
  return {
    classCount: MODEL.classCount,
    firstLetterClass: MODEL.firstLetterClass,
    placeCount: MODEL.placeCount,
    lastAsciiPlace: MODEL.lastAsciiPlace,
    classes: readRuns(MODEL.classes),
    rarities: readRuns(MODEL.rarities),
    places,
    steps: new Uint8Array(unpack(MODEL.steps)),
    afterLetter: readCorrections(MODEL.afterLetter, 2 * MODEL.classCount ** 2),
    pairs: readCorrections(MODEL.pairs, MODEL.placeCount ** 2),
    triples: readCorrections(MODEL.triples, TRIPLE_SLOTS),
    discounts: readCorrections(MODEL.discounts, MODEL.languageCount * MODEL.placeCount),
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

export function tripleSlot(first: number, second: number, third: number): number {
  return (Math.imul((first << 20) | (second << 10) | third, 0x9e3779b1) >>> 12) % TRIPLE_SLOTS;
}

/**
 * The cost of a stretch, given what precedes it. One unit past the text is its end, which costs too.
 * Counting stops beyond `most`, with Infinity.
 */
export function costOf(
  text: string,
  start: number = 0,
  end: number = text.length + 1,
  most: number = Infinity,
): number {
  const model = loadModel();
  const { classCount, firstLetterClass, placeCount, lastAsciiPlace } = model;
  const { classes, rarities, places, steps, afterLetter, pairs, triples } = model;
  const { length } = text;
  let cost = 0;
  let previousClass = SPACE_CLASS;
  let previousPlace = places[0x20]!;
  let earlierPlace = previousPlace;
  let letterClass = SPACE_CLASS;
  for (let i = Math.max(0, start - CONTEXT_LENGTH); i < end; i++) {
    const codePoint = i < length ? pointAt(text, i) : 0x20;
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
      if (place && previousPlace && Math.max(earlierPlace, previousPlace, place) > lastAsciiPlace)
        cost += triples[tripleSlot(earlierPlace, previousPlace, place)]!;
      if (cost > most * STEPS_PER_BIT) return Infinity;
    }
    if (followsLetter) letterClass = previousClass;
    previousClass = ownClass;
    earlierPlace = previousPlace;
    previousPlace = place;
    if (codePoint > 0xffff) i++;
  }
  return cost / STEPS_PER_BIT;
}

/**
 * What the Latin letters of a text cost beyond `costOf` in the language that suits them best. This
 * knows what no neighbour tells: that "å" goes with "ø", and "ü" does not.
 */
export function costOfLanguage(text: string): number {
  const { places, placeCount, discounts } = loadModel();
  const letters = (text.match(LATIN_LETTERS) ?? []).map((letter) => places[letter.charCodeAt(0)]!);
  let mostDiscount = 0;
  for (let row = 0; row < discounts.length; row += placeCount) {
    let discount = 0;
    for (const place of letters) discount += discounts[row + place]!;
    mostDiscount = Math.max(mostDiscount, discount);
  }
  const cost = letters.length * FOREIGN_LETTER_BITS - mostDiscount / STEPS_PER_BIT;
  return Math.min(cost, UNKNOWN_LANGUAGE_BITS);
}
