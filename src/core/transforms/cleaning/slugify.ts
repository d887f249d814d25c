import { loadAnyAscii, onFirstUse } from '../../text/on-first-use';
import { mapTrimmedLines } from '../../text/lines';
import { normalizedPieces } from '../../text/normal-form';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { integer, string, withDefault } from '../../options/option';
import { replaceEach } from '../../text/replace-each';
import { joinWithinLimit, withinLimit } from '../../text/within-limit';
import { textOfHtml } from './html-text';
import { spellSymbols } from './spell-symbols';

/** Where a language has its own way to write its letters in ASCII. */
const SPELLINGS: Record<string, Record<string, string>> = {
  de: { ä: 'ae', ö: 'oe', ü: 'ue' },
  da: { å: 'aa', ø: 'oe' },
};

/** What parts the digits of "1,000". */
const THOUSANDS = /(?<=(?<![\d.])\d{1,3})[,\u00a0\u2009\u202f](?=\d{3}(?!\d))/g;

/** D.N.A., U.S, e.g., r.e.m and Ph.D., but not the file a.c. */
const DOTTED =
  /(?<![\w.])(?:(?:[A-Z]|Ph)(?:\.[A-Z]){1,11}\b|[A-Za-z](?:\.[A-Za-z]\b){2,11}|[A-Za-z]\.[A-Za-z]\.(?!\w))/g;

const patterns = onFirstUse(() => ({
  // Emoji, ™ and their like are ornament, though they have ASCII names.
  ornament:
    /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}★☆§¶†‡\u200b\u{e0020}-\u{e007f}]|(?<=\p{L})°/gu,
  han: /\p{sc=Han}/u,
}));

export const slugify = defineTransform({
  id: 'slugify',
  title: 'Slugify',
  description: 'Turns each line into lower-case ASCII words for a URL or a file name.',
  synonyms: ['slug', 'permalink', 'URL-friendly', 'file name', 'transliterate'],
  scope: 'line',
  options: {
    separator: withDefault(string('What goes between the words.'), '-'),
    maxLength: integer('The longest slug allowed; it ends with a whole word where it can.', 1),
  },
  example: { input: 'Crème & Café: $12', output: 'creme-and-cafe-12-dollars' },
  run: (text, { separator, maxLength = Infinity, locale }) =>
    mapTrimmedLines(
      text,
      withinLimit((line) => {
        const words = wordsThatFit(toAscii(textOfHtml(line), locale), separator, maxLength);
        const slug = joinWithinLimit(words, separator);
        if (slug !== '') return slug;
        throw new TransformError(`${quoted(line)} has no letter or digit to make a slug of.`, 0);
      }),
    ),
});

function toAscii(line: string, locale: string): string {
  const { ornament, han } = patterns();
  const spellings = SPELLINGS[locale.split('-')[0]!];
  // These come first: the normal form would make "TM" of ™, "11⁄2" of 1½, and a space of ´.
  const plain = line
    .replace(ornament, ' ')
    .replace(THOUSANDS, '')
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replaceAll('´', "'");
  const spelled = spellSymbols(joinWithinLimit(normalizedPieces(plain, 'NFKC')));
  const transliterate = (character: string): string => {
    const ascii = spellings?.[character.toLowerCase()] ?? loadAnyAscii().default(character);
    return han.test(character) ? ` ${ascii} ` : ascii;
  };
  return replaceEach(spelled.replaceAll('×', 'x'), /[^\0-\x7f]/gu, transliterate)
    .replace(DOTTED, (letters) => letters.replace(/\.(?=.)/g, ''))
    .replace(/\.?['`](?=s\b)|['`]/gi, '')
    .toLowerCase();
}

/** A first word that is too long is cut. */
function* wordsThatFit(ascii: string, separator: string, maxLength: number): Generator<string> {
  let length = 0;
  for (const [word] of ascii.matchAll(/[a-z0-9]+/g)) {
    if (length > 0 && length + word.length > maxLength) return;
    yield word.slice(0, maxLength);
    length += word.length + separator.length;
  }
}
