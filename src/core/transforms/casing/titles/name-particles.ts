import { wordSet } from '../../../text/word-set';
import { isHyphen, type Word, wordAfter, wordBefore } from '../words';
import { isPreposition, needsNoun } from './vocabulary';

/** Parts of foreign names and phrases that are no English words. */
const isForeignParticle = wordSet('de von der du da di del della des dos ibn zu y et à');

/** Particles only beside another one, or before a word that was typed with a capital. */
const mayBeForeignParticle = wordSet('van la le las los den bin al el ter ten');

/** After these, "van" is a vehicle and "de" is Latin. */
const isNoSurname = wordSet(`
  life driver drivers crash crashes hire rental conversion is was has facto jure novo`);

/** The "van" of Ludwig van Beethoven, and the words of "et al." */
export function isNameParticle(word: Word): boolean {
  const { key } = word;
  if (!isForeignParticle(key) && !mayBeForeignParticle(key)) return false;
  if (isHyphen(word.after))
    return isHyphen(word.before) ? isForeignParticle(key) : /^[ae]l$/.test(key);
  const previous = wordBefore(word);
  if (key === 'al' && previous?.key === 'et') return true;
  const next = wordAfter(word);
  if (!previous || !next || needsNoun(previous.key) || isNoSurname(next.key)) return false;
  if (isPreposition(next.key) || next.key === 'and' || next.key === 'the') return false;
  if (isForeignParticle(key) || isForeignParticle(previous.key)) return true;
  if (isPreposition(previous.key)) return false;
  const isBetweenCapitals = next.text !== next.key && previous.text !== previous.key;
  return key === 'van' || previous.key === 'van' || isBetweenCapitals;
}
