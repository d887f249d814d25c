import { counted } from '../../text/counted';
import { quoted } from '../../text/quoted';
import { nameOf } from './judging/character-problems';
import { isHonestMix, type Reading } from './judging/honest-mixes';
import { respell, SCRIPTS } from './judging/letter-twins';
import type { Line } from './judging/line';
import { MEETING_OF_SCRIPTS, type MixedWord, mixedWords } from './judging/mixed-words';
import type { Problem, Rule } from './rule';

export const homoglyph: Rule = {
  name: 'homoglyph',
  explanation:
    'A letter from another alphabet looks like the one that belongs in this word. Searches miss the word, and two names that look the same are different.',
  severity: 'information',
  suspects: MEETING_OF_SCRIPTS,
  find: (line) => [...problemsIn(line)].filter((problem) => line.isFree(problem)),
};

function* problemsIn(line: Line): Iterable<Problem> {
  for (const word of mixedWords(line.stretch)) {
    const reading = likeliestReading(word);
    if (reading && !isHonestMix(word, reading, line)) yield problemOf(word, reading);
  }
}

/** Where a word such as `сорy` could be in either script, its line decides, and then its letters. */
function likeliestReading({ text, scriptsInUse }: MixedWord): Reading | undefined {
  const readings = SCRIPTS.flatMap((script) => {
    const spelling = respell(text, script);
    if (spelling === undefined) return [];
    const strangers = [...spelling].flatMap((letter, at) => (letter === text[at] ? [] : at));
    return strangers.length < text.length ? { script, spelling, strangers } : [];
  });
  // Most lines have some Latin, as code or keys, so another script wins a tie.
  const inUse = readings.filter(({ script }) => scriptsInUse.has(script)).reverse();
  return (inUse.length > 0 ? inUse : readings).sort(
    (one, other) => one.strangers.length - other.strangers.length,
  )[0];
}

/** One wrong letter is marked alone. With more, one fix repairs the whole word. */
function problemOf({ text, start }: MixedWord, { script, spelling, strangers }: Reading): Problem {
  const first = strangers[0]!;
  const others = strangers.length - 1;
  const [from, to] = others === 0 ? [first, first + 1] : [0, text.length];
  const twin = `the ${script} letter ${quoted(spelling[first]!)}`;
  const rest = others === 0 ? '' : ` The word has ${counted(others, 'more such letter')}.`;
  return {
    start: start + from,
    end: start + to,
    message: `${nameOf(text[first]!)} in ${quoted(text)} looks like ${twin}.${rest}`,
    replacement: spelling.slice(from, to),
  };
}
