// Symbols of science, whose letter case is their meaning: mg is not Mg, and α is not Α.
import { wordSet } from '../../text/word-set';
import { dottedLetters, isHyphen, type Word } from './words';

const isUnit = wordSet(`
  nm mm cm km ng mg kg ml dl cl ns ms ps fs mol mmol nmol pmol kcal cal lb lbs oz ft yd mi sq cc ha mph kph kmh
  mpg rpm bpm psi ppm ppb dpi ppi fps px pt pts em rem min sec hr hrs yr tsp tbsp lm lx atm mbar am pm x
  m g s h m2 m3 m² m³ cm2 cm3 cm² cm³ km2 km² mm² s²`);

/** Units that are nothing else, and so need no number. */
const isPlainUnit = wordSet('km kg mg ml cm nm mmol kcal mph');

const GREEK = /[µ\u0370-\u03ff\u1f00-\u1fff]/;
const GREEK_WORD = /^[\u0300-\u03ff\u1f00-\u1fff]{2}/;
/** Between a number and its unit. */
const UNIT_GAP = /^[ \u00a0\u2009\u202f]$/;

/** A Greek letter among Latin ones: α-helix, µg, Δt. */
export function isGreekSymbol(word: Word): boolean {
  const { text, previous, next } = word;
  if (text.charCodeAt(0) < 0x80 || !GREEK.test(text[0]!) || GREEK_WORD.test(text)) return false;
  if (GREEK_WORD.test(dottedLetters(word))) return false;
  return !GREEK_WORD.test(previous?.text ?? '') && !GREEK_WORD.test(next?.text ?? '');
}

/** 280 nm, a 10-km run, mg/kg, price per kg. */
export function isUnitSymbol(word: Word): boolean {
  const { key, before, after, previous, next } = word;
  if (!previous || !isUnit(key)) return false;
  if (before === '/' || before === '·')
    return isUnit(previous.key) || isGreekSymbol(previous) || /^\d/.test(previous.key);
  if (
    isPlainUnit(key) &&
    (after === '/' || before.endsWith('(') || /^(?:per|in|to)$/.test(previous.key))
  )
    return true;
  // 3 G-Forces, 10 X-Rays and 2 H. G. Wells Novels
  if (key.length === 1 && next && (isHyphen(after) || /^\. ?$/.test(after)) && !isHyphen(before))
    return /^\d/.test(next.key);
  const followsNumber = /^[\d¼-¾]/.test(previous.key) || previous.key === 'sq';
  return followsNumber && (UNIT_GAP.test(before) || isHyphen(before));
}
