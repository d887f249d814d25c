import { defineTransform, type Transform } from '../declaration';
import { mapIdentifiers } from '../prose/identifiers';
import {
  defineIdentifierCase,
  isCompoundName,
  type Spelling,
  SPELLINGS,
  wordsOfName,
} from './identifiers';
import { type Letters, lettersOf } from './letters';

const toWords = defineTransform({
  id: 'toWords',
  title: 'Identifier to Words',
  description: 'Writes each name as lower-case words, and keeps its acronyms.',
  synonyms: ['humanize', 'split camel case', 'spaces', 'no case'],
  scope: 'word',
  example: { input: 'parseXMLFile', output: 'parse XML file' },
  suits: isCompoundName,
  run(text, { language, locale }, context) {
    const letters = lettersOf(locale);
    return mapIdentifiers(text, language, context, (phrase) =>
      phrase.replace(/[^\s'’]+/g, (name) => inWords(name, letters)),
    );
  },
});

/** What is one word already stays as it is. In `MAX_SIZE`, capitals are no sign of an acronym. */
function inWords(name: string, letters: Letters): string {
  const words = wordsOfName(name);
  if (words.length < 2) return name;
  const hasLowerCase = /\p{Ll}/u.test(name);
  const isAcronym = (word: string): boolean => hasLowerCase && /^\p{Lu}[\p{Lu}\p{N}]/u.test(word);
  return words.map((word) => (isAcronym(word) ? word : letters.lower(word))).join(' ');
}

const dotCase = defineIdentifierCase(
  {
    id: 'dotCase',
    title: 'Dot Case',
    description: 'Writes a phrase, or each name in code or in a list, like parse.xml.file.',
    synonyms: ['identifier', 'periods', 'property key'],
    example: { input: 'parse XMLFile', output: 'parse.xml.file' },
  },
  (words, letters) => letters.lower(words.join('.')),
);

const cycleCase = defineIdentifierCase(
  {
    id: 'cycleCase',
    title: 'Cycle Case',
    description:
      'Gives a name its next case: camel, Pascal, snake, constant, kebab, and round again.',
    synonyms: ['identifier', 'toggle case', 'switch case', 'next case'],
    example: { input: 'userName', output: 'UserName' },
  },
  (words, letters, typed) => spellingAfter(typed, words)(words, letters, typed),
);

function spellingAfter(typed: string, words: string[]): Spelling {
  const name = typed.replace(/^[_$]+/, '');
  const isUpperCase = !/\p{Ll}/u.test(name);
  const isRaised = /^[\p{Lu}\p{Lt}]/u.test(name);
  // One word has only three spellings: user, User, USER.
  if (words.length === 1)
    return !isRaised ? SPELLINGS.pascal : isUpperCase ? SPELLINGS.camel : SPELLINGS.constant;
  if (/[-.\s]/.test(name)) return SPELLINGS.camel;
  if (name.startsWith(`${words[0]}_`)) return isUpperCase ? SPELLINGS.kebab : SPELLINGS.constant;
  // In Pascal case, xY would become one word.
  return isRaised || words[0]!.length + words[1]!.length === 2 ? SPELLINGS.snake : SPELLINGS.pascal;
}

export const moreCases: readonly Transform[] = [dotCase, cycleCase, toWords];
