import { defineTransform, type Transform } from '../declaration';
import { mapIdentifiers } from '../prose/identifiers';
import { onFirstUse } from '../../text/on-first-use';
import { type Letters, lettersOf } from './letters';

const apostrophe = onFirstUse(() => /(?<=[\p{L}\p{M}\p{N}])['’](?=\p{L})/gu);

const wordBreak = onFirstUse(() => {
  const upper = String.raw`[\p{Lu}\p{Lt}]\p{M}{0,4}`;
  const lower = String.raw`\p{Ll}\p{M}{0,4}`;
  // The s of IDs and the v of IPv6 do not make a word of the capital before them.
  const capitalized = String.raw`${upper}(?!s(?!\p{Ll})|v\d)\p{Ll}`;
  const humps = [
    String.raw`(?<=[\p{Ll}\p{Lo}]\p{M}{0,4})`, // max|Size
    String.raw`(?<=${upper}|\p{N})(?=${capitalized})`, // XML|Http, utf8|Name
    String.raw`(?<=${lower}\p{N}{1,9})(?=${upper}\p{Lu}(?!\p{Ll}))`, // base64|URL, but Vector2D
  ];
  // Persian and Indic words hold joiners.
  const separator = String.raw`[^\p{L}\p{M}\p{N}\u200c\u200d]{1,99}`;
  return new RegExp(`${separator}|(?=${upper})(?:${humps.join('|')})`, 'u');
});

export function wordsOfName(name: string): string[] {
  return name.replace(apostrophe(), '').split(wordBreak()).filter(Boolean);
}

const oneName = onFirstUse(() => /^[_$]*\p{L}[\p{L}\p{M}\p{N}_-]{0,59}$/u);

/** One name of several words, such as `userName` or `USER_NAME`. */
export function isCompoundName(text: string): boolean {
  const name = text.trim();
  return oneName().test(name) && wordsOfName(name).length > 1;
}

/** `typed` is the name that the words came from. */
export type Spelling = (words: string[], letters: Letters, typed: string) => string;

export function respellName(name: string, spell: Spelling, letters: Letters): string {
  const words = wordsOfName(name);
  if (words.length === 0) return name;
  const prefix = /^[_$]*/.exec(name)![0];
  // Both ends of __init__ are part of the name.
  const suffix = prefix.startsWith('_') && name.endsWith(prefix) ? prefix : '';
  return prefix + spell(words, letters, name) + suffix;
}

function joinWithHumps(words: string[], letters: Letters, firstRaised: number): string {
  const spelled = words.map((word, i) => {
    // Without a separator, 1.2 would become 12.
    if (/^\d/.test(word) && /\d$/.test(words[i - 1] ?? '')) return `_${letters.lower(word)}`;
    return i < firstRaised ? letters.lower(word) : letters.raise(letters.lower(word));
  });
  return spelled.join('');
}

export const SPELLINGS = {
  camel: (words, letters) => joinWithHumps(words, letters, 1),
  pascal: (words, letters) => joinWithHumps(words, letters, 0),
  snake: (words, letters) => letters.lower(words.join('_')),
  kebab: (words, letters) => letters.lower(words.join('-')),
  constant: (words, letters) => letters.upper(words.join('_')),
} satisfies Record<string, Spelling>;

/** Declares a transform that respells a phrase as one name, and each name of code or of a list. */
export function defineIdentifierCase(
  declaration: Omit<Transform, 'scope' | 'options' | 'run'>,
  spell: Spelling,
): Transform {
  return defineTransform({
    ...declaration,
    scope: 'word',
    suits: isCompoundName,
    run(text, { language, locale }, context) {
      const letters = lettersOf(locale);
      return mapIdentifiers(text, language, context, (name) => respellName(name, spell, letters));
    },
  });
}

function identifierCase(
  style: keyof typeof SPELLINGS,
  title: string,
  synonyms: string[],
  output: string,
): Transform {
  const declaration = {
    id: `${style}Case`,
    title,
    description: `Writes a phrase, or each name in code or in a list, like ${output}.`,
    synonyms: ['identifier', ...synonyms],
    example: { input: 'parse XMLFile', output },
  };
  return defineIdentifierCase(declaration, SPELLINGS[style]);
}

export const identifierCases: readonly Transform[] = [
  identifierCase('camel', 'Camel Case', ['variable'], 'parseXmlFile'),
  identifierCase('pascal', 'Pascal Case', ['upper camel'], 'ParseXmlFile'),
  identifierCase('snake', 'Snake Case', ['underscores'], 'parse_xml_file'),
  identifierCase('kebab', 'Kebab Case', ['dashes', 'hyphens'], 'parse-xml-file'),
  identifierCase('constant', 'Constant Case', ['screaming snake', 'macro'], 'PARSE_XML_FILE'),
];
