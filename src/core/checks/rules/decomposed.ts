import { canEncode } from '../../charsets/code-pages';
import { formatCodePoint } from '../../text/character-names';
import { onFirstUse } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import type { Line } from './judging/line';
import type { Problem, Rule } from './rule';

/**
 * Accents, Hangul vowels and finals, and the voicing marks of kana. Arabic
 * hamzas and the two-part vowels of Indic scripts are left out: they are typed in parts.
 */
const SECOND_PART = /[\u0300-\u0345\u1161-\u1175\u11a8-\u11c2\u3099\u309a]/;

const patterns = onFirstUse(() => ({
  word: /\p{L}[\p{L}\p{M}]{0,99}\p{M}{0,8}/gu,
  letterInParts: /\p{L}[\p{M}\u1161-\u11ff]{1,8}/gu,
}));

/** A grave accent or a macron on a Cyrillic vowel marks stress or length, whichever vowel it is. */
const CYRILLIC_STRESS = /^[\u0400-\u04ff][\u0300\u0304]/;

export const decomposed: Rule = {
  name: 'decomposed',
  explanation:
    'A letter and its accent are stored as separate characters, as in file names from macOS. The text looks the same as with one character, but searches and comparisons tell them apart.',
  severity: 'information',
  suspects: SECOND_PART,
  find: (line) => [...problemsIn(line)].filter((problem) => line.isFree(problem)),
};

/** One such letter is marked alone. With more, one fix repairs the whole word. */
function* problemsIn(line: Line): Iterable<Problem> {
  const { word, letterInParts } = patterns();
  for (const match of line.stretch.text.matchAll(word)) {
    const text = match[0];
    if (!SECOND_PART.test(text)) continue;
    const index = line.stretch.start + match.index;
    const found: { parts: string; letter: string; at: number }[] = [];
    const spelling = text.replace(letterInParts, (parts, at: number) => {
      const letter = composed(parts, line);
      if (letter) found.push({ parts, letter, at });
      return letter ?? parts;
    });
    if (!found[0]) continue;
    const { parts, letter, at } = found[0];
    const message = `${quoted(letter)} is stored in parts, as ${codesOf(parts)}, and not as the one character ${codesOf(letter)}.`;
    yield found.length === 1
      ? { start: index + at, end: index + at + parts.length, message, replacement: letter }
      : { start: index, end: index + text.length, message, replacement: spelling };
  }
}

/** The one character that says the same, if there is one and the file can hold it. */
function composed(parts: string, line: Line): string | undefined {
  const letter = parts.normalize('NFC');
  if (letter.length > 1 || !SECOND_PART.test(parts) || CYRILLIC_STRESS.test(parts))
    return undefined;
  if (line.once(accentsTypedApart).has(parts.at(-1)!)) return undefined;
  const { encoding } = line.options;
  return !encoding || canEncode(letter, encoding) ? letter : undefined;
}

/** Who writes `ɛ̃` has no choice but to add the accent, and so writes `ã` the same way. */
function accentsTypedApart({ text }: Line): Set<string> {
  const accents = new Set<string>();
  for (const [parts] of text.matchAll(patterns().letterInParts)) {
    if (parts.length === 2 && parts.normalize('NFC').length === 2) accents.add(parts[1]!);
  }
  return accents;
}

function codesOf(text: string): string {
  return Array.from(text, (character) => formatCodePoint(character.codePointAt(0)!)).join(' ');
}
