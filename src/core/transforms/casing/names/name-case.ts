import { onFirstUse } from '../../../text/on-first-use';
import { applyEdits } from '../../../text/edits';
import { defineProseTransform, editLines } from '../../prose';
import { isRomanNumeral } from '../capitals';
import { type Letters, lettersOf } from '../letters';
import { isHyphen, respellWords, type Word, wordAfter } from '../words';
import { isAmongSyllables, isLoweredParticle } from './particles';
import {
  hasGaelicMac,
  isShortFormWithoutVowel,
  postNominals,
  postNominalsAfterComma,
} from './vocabulary';

export const nameCase = defineProseTransform({
  id: 'nameCase',
  title: 'Name Case',
  description: 'Capitalizes people’s names, with their prefixes, particles and numerals.',
  synonyms: ['proper case', 'surname', 'person', 'author', 'McDonald'],
  scope: 'line',
  example: { input: 'SEAN O’NEILL, anna van der berg', output: 'Sean O’Neill, Anna van der Berg' },
  run(prose, { locale }) {
    const letters = lettersOf(locale);
    const edits = editLines(prose, (line, masked, withoutMarkup) => {
      // Without a sign of an address, j.smith is a name rather than a file.
      const hasAddress = /[@<`]|:\/\/|&\w+;|\]\(/.test(line);
      return respellWords(line, hasAddress ? masked : withoutMarkup, (word) =>
        spellInName(word, letters),
      );
    });
    return applyEdits(prose.text, edits);
  },
});

/** DeShawn and LaToya: no rule knows these, but whoever typed them did. */
const deliberateHump = onFirstUse(() => /^\p{Lu}\p{Ll}{1,3}\p{Lu}\p{Ll}{2,30}$/u);
const ELIDED_PREFIX = /^(?:[a-z]|d[ae]ll|de|sant)['’](?=..)/;

function spellInName(word: Word, letters: Letters): string {
  const { key, text, previous } = word;
  if (deliberateHump().test(text)) return text;
  const lower = letters.lower(text);
  if (isLoweredParticle(word)) return lower;
  const postNominal = previous && postNominalOf(word);
  if (postNominal) return postNominal;
  if (isNumeral(word) || isInitials(key)) return lower.replace(/^[^'’]+/, letters.upper);
  const prefix = ELIDED_PREFIX.exec(lower)?.[0] ?? gaelicPrefixOf(word, lower);
  return prefix
    ? letters.raise(prefix) + letters.raise(lower.slice(prefix.length))
    : letters.raise(lower);
}

function postNominalOf(word: Word): string | undefined {
  const { key, before, after, previous } = word;
  const next = wordAfter(word);
  if (isHyphen(after) || (next && !postNominals().has(next.key))) return undefined;
  // One name before the comma is a surname: Smith, Ma.
  const followsName = before.includes(',') && previous?.previous !== undefined;
  return postNominals().get(key) ?? (followsName ? postNominalsAfterComma().get(key) : undefined);
}

function isNumeral(word: Word): boolean {
  const key = word.key.replace(/['’]s$/, '');
  if (!isRomanNumeral(key)) return false;
  if (key !== 'xi' && key !== 'vi') return true;
  const next = wordAfter(word);
  return (
    word.before === ' ' &&
    word.previous !== undefined &&
    (!next || next.key === 'of') &&
    !isAmongSyllables(word)
  );
}

/** JJ Abrams. */
function isInitials(key: string): boolean {
  return /^[b-df-hj-np-tv-xz]{2}$|^[aeo]j$/.test(key) && !isShortFormWithoutVowel(key);
}

function gaelicPrefixOf(word: Word, lower: string): string | undefined {
  if (/^mc../.test(lower)) return 'mc';
  const isGivenName = word.key === 'mackenzie' && wordAfter(word) !== undefined;
  return hasGaelicMac(lower) && !isGivenName ? 'mac' : undefined;
}
