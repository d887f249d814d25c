import { mapTrimmedLines } from '../../text/lines';
import { defineTransform, type Transform } from '../declaration';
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

type Spelling = (words: string[], letters: Letters) => string;

function respell(line: string, spell: Spelling, letters: Letters): string {
  const words = line.replace(apostrophe(), '').split(wordBreak()).filter(Boolean);
  if (words.length === 0) return line;
  const prefix = /^[_$]*/.exec(line)![0];
  // Both ends of __init__ are part of the name.
  const suffix = prefix.startsWith('_') && line.endsWith(prefix) ? prefix : '';
  return prefix + spell(words, letters) + suffix;
}

function joinWithHumps(words: string[], letters: Letters, firstRaised: number): string {
  const spelled = words.map((word, i) => {
    // Without a separator, 1.2 would become 12.
    if (/^\d/.test(word) && /\d$/.test(words[i - 1] ?? '')) return `_${letters.lower(word)}`;
    return i < firstRaised ? letters.lower(word) : letters.raise(letters.lower(word));
  });
  return spelled.join('');
}

function identifierCase(
  id: string,
  title: string,
  synonyms: string[],
  output: string,
  spell: Spelling,
): Transform {
  return defineTransform({
    id,
    title,
    description: `Writes each line as one identifier, like ${output}.`,
    synonyms: ['identifier', ...synonyms],
    scope: 'word',
    example: { input: 'parse XMLFile', output },
    run(text, { locale }) {
      const letters = lettersOf(locale);
      return mapTrimmedLines(text, (line) => respell(line, spell, letters));
    },
  });
}

export const identifierCases: readonly Transform[] = [
  identifierCase('camelCase', 'Camel Case', ['variable'], 'parseXmlFile', (words, letters) =>
    joinWithHumps(words, letters, 1),
  ),
  identifierCase('pascalCase', 'Pascal Case', ['upper camel'], 'ParseXmlFile', (words, letters) =>
    joinWithHumps(words, letters, 0),
  ),
  identifierCase('snakeCase', 'Snake Case', ['underscores'], 'parse_xml_file', (words, letters) =>
    letters.lower(words.join('_')),
  ),
  identifierCase(
    'kebabCase',
    'Kebab Case',
    ['dashes', 'hyphens'],
    'parse-xml-file',
    (words, letters) => letters.lower(words.join('-')),
  ),
  identifierCase(
    'constantCase',
    'Constant Case',
    ['screaming snake', 'macro'],
    'PARSE_XML_FILE',
    (words, letters) => letters.upper(words.join('_')),
  ),
];
