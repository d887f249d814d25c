import { onFirstUse } from '../../text/on-first-use';
import { defineTransform } from '../declaration';
import { replaceEach } from '../../text/replace-each';

/**
 * Parsers still follow the fourth edition of XML 1.0 as well as the fifth. Only the fifth allows
 * symbols, invisible marks and code points past U+FFFF, so those are escaped too.
 */
const unfitForName = onFirstUse(() => {
  const excluded = String.raw`(?![ªµº\p{DI}\u2071\u207f\u{10000}-\u{10ffff}])`;
  const start = String.raw`${excluded}[\p{L}_:]`;
  const part = String.raw`${excluded}[\p{L}\p{Mn}\p{Mc}\p{Nd}_:.·\-]`;
  // The escape of an unfit character would supply the closing underscore.
  const falseEscape = String.raw`_(?=[xX](?:\p{AHex}{4}){1,2}(?:_|(?!${part})[^]))`;
  return new RegExp(`^(?!${start})[^]|(?!${part})[^]|${falseEscape}`, 'gu');
});

const ESCAPE = /_x(?:000[\da-f]|0010)?[\da-f]{4}_/gi;

export const encodeXmlName = defineTransform({
  id: 'encodeXmlName',
  title: 'Encode XML Name',
  description: 'Writes _x0020_ escapes for what an XML name cannot hold.',
  synonyms: ['XmlConvert', 'SharePoint internal name', 'element name', 'tag name'],
  scope: 'literal-content',
  example: { input: '2nd item', output: '_x0032_nd_x0020_item' },
  run: (text) =>
    replaceEach(text, unfitForName(), (character) => {
      const digits = character.codePointAt(0)!.toString(16).toUpperCase();
      return `_x${digits.padStart(4 * character.length, '0')}_`;
    }),
});

export const decodeXmlName = defineTransform({
  id: 'decodeXmlName',
  title: 'Decode XML Name',
  description: 'Reads the _x0020_ escapes of an XML name.',
  synonyms: ['XmlConvert', 'SharePoint internal name', 'element name', 'x000D'],
  scope: 'literal-content',
  example: { input: 'unit_x0020_price', output: 'unit price' },
  suits: (text) => text.search(ESCAPE) >= 0,
  run: (text) =>
    replaceEach(text, ESCAPE, (escape) => String.fromCodePoint(parseInt(escape.slice(2), 16))),
});
