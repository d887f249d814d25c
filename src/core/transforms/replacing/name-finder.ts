// `preserveCase`: each pair stands for all the spellings of a name.
import { languageOf } from '../../languages';
import { initialState, lexText } from '../../languages/lexer';
import { onFirstUse } from '../../text/on-first-use';
import { lettersOf } from '../casing/letters';
import { foldCase, replacementsOf } from './literal-finder';
import { isRaised, isUpperCase, JOINERS, type Name, readName, spellLike } from './name-spelling';
import type { Finder, Pair, Search } from './pairs';
import { textFinder } from './text-finder';
import { edgesOf, type EdgeTest } from './word-edges';

/** One way to join the words of a pair's name. */
interface Variant {
  pair: Pair;
  from: Name;
  to: Name;
  joiner: string;
}

export function nameFinder({ pairs, wholeWord, locale, language }: Search): Finder {
  // Refuses pairs that contradict each other.
  replacementsOf(pairs);
  const letters = lettersOf(locale);
  const variants = new Map<string, Variant[]>();
  for (const pair of pairs) {
    const [from, to] = [readName(pair[0]), readName(pair[1])];
    for (const joiner of from.words.length > 1 ? JOINERS : ['']) {
      const key = foldCase(from.words.join(joiner), locale);
      if (!variants.has(key)) variants.set(key, []);
      variants.get(key)!.push({ pair, from, to, joiner });
    }
  }
  const find = textFinder(variants);

  return (text) => {
    const isEdge = wholeWord ? edgesOf(text, true) : nameEdgesOf(text);
    const isCode = codeTest(text, language);
    return find(foldCase(text, locale), (candidates, start, end) => {
      const isPlural = !wholeWord && /[sS]/.test(text.charAt(end)) && isEdge(end + 1);
      if (!isEdge(start) || !(isEdge(end) || isPlural)) return undefined;
      const found = text.slice(start, end);
      const fitting = candidates.filter(
        (variant) => variant.pair[0] === found || fits(variant, found, () => isCode(start)),
      );
      const variant = fitting.find(({ pair }) => pair[0] === found) ?? fitting[0];
      if (!variant) return undefined;
      const { from, to } = variant;
      const joiner =
        from.words.length > 1
          ? variant.joiner
          : joinerAt(text, start, end, to, () => isCode(start));
      return spellLike(wordsIn(found, variant), joiner, to, letters);
    });
  };
}

function wordsIn(found: string, { from, joiner }: Variant): string[] {
  let next = 0;
  return from.words.map(({ length }) => {
    const word = found.slice(next, next + length);
    next += length + joiner.length;
    return word;
  });
}

/** `username` is another word than `userName`, and in code `user.name` is two names. */
function fits(variant: Variant, found: string, isCode: () => boolean): boolean {
  const { from, joiner } = variant;
  if (from.words.length === 1 || joiner === '_' || joiner === '-') return true;
  if (joiner !== '') return (joiner === '.' && from.joiner === '.') || !isCode();
  const startsHump = (word: string): boolean => isRaised(word) || /^\d/.test(word);
  return !isUpperCase(found) && wordsIn(found, variant).slice(1).every(startsHump);
}

/** One word shows no joiner of its own. The name around it may, or else the replacement as typed. */
function joinerAt(
  text: string,
  start: number,
  end: number,
  to: Name,
  isCode: () => boolean,
): string {
  if (to.words.length === 1) return '';
  const { linkBefore, linkAfter } = patterns();
  linkBefore.lastIndex = start;
  linkAfter.lastIndex = end;
  const link = linkAfter.exec(text)?.[1] ?? linkBefore.exec(text)?.[1];
  const found = text.slice(start, end);
  const joiner = link ?? (to.joiner !== '_' && isCode() ? '' : to.joiner);
  if (found.length > 1 && isUpperCase(found)) return joiner || '_';
  // The capitalized form of a snake_case name is Pascal case.
  return link === undefined && joiner === '_' && isRaised(found) ? '' : joiner;
}

const patterns = onFirstUse(() => {
  const marks = String.raw`\p{M}{0,4}`;
  const hump = String.raw`(?<!\p{Lu})(?=\p{Lu})|(?=\p{Lu}\p{Ll})`;
  const insideWord = [
    String.raw`(?<=\p{LC}${marks})[\p{Ll}\p{M}]`,
    String.raw`(?<=\p{Lu}${marks})\p{Lu}(?!${marks}\p{Ll})`, // X|ML, but not XML|File
    String.raw`(?<=\d)\d`,
  ];
  return {
    linkBefore: /(?<=[\p{L}\p{N}]([_-]?))/uy,
    linkAfter: new RegExp(String.raw`[sS]?([_-](?=[\p{L}\p{N}])|${hump})`, 'uy'),
    insideWord: new RegExp(insideWord.join('|'), 'uy'),
  };
});

function nameEdgesOf(text: string): EdgeTest {
  const isBetweenCharacters = edgesOf(text, false);
  const { insideWord } = patterns();
  return (offset) => {
    insideWord.lastIndex = offset;
    return isBetweenCharacters(offset) && !insideWord.test(text);
  };
}

/** Whether an offset is in code, and not in a literal, a comment or prose. Few matches need to ask. */
function codeTest(text: string, language: string): (offset: number) => boolean {
  if (languageOf(language).kind !== 'code') return () => false;
  const marks = onFirstUse(() => {
    const isCode = new Uint8Array(text.length);
    lexText(text, initialState(language), {
      region: (kind, start, end) => kind === 'code' && isCode.fill(1, start, end),
    });
    return isCode;
  });
  return (offset) => marks()[offset] === 1;
}
