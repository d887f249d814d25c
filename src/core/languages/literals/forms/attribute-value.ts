// The value of an attribute in HTML, XML or JSX, where references take the place of escapes.
import { loadEntities } from '../../../text/on-first-use';
import { remembered } from '../../../text/remembered';
import { type Escapes, hex, isSurrogate, type Reading } from './escapes';
import type { Form } from './form';

function spellReference(codePoint: number): string | undefined {
  return codePoint === 0 || isSurrogate(codePoint) ? undefined : `&#x${hex(codePoint, 1)};`;
}

function references(
  pattern: RegExp,
  decode: (reference: string) => string,
  spell: Escapes['spell'],
): Escapes {
  function read(name: string): Reading {
    const decoded = decode(`&${name}`);
    return decoded === `&${name}` ? undefined : decoded;
  }
  const long = [{ pattern, read }];
  return { mark: '&', isTransparent: true, short: '', long, others: 'ordinary', spell };
}

function attribute(quote: string, escapes: Escapes): Form {
  return {
    name: 'an attribute value',
    open: quote,
    close: quote,
    spansLines: true,
    isFixed: true,
    escapes,
    pairs: [
      ['&amp;', '&'],
      ['&lt;', '<'],
      quote === '"' ? ['&quot;', '"'] : ['&apos;', "'"],
      ['&#10;', '\n'],
      ['&#13;', '\r'],
      ['&#9;', '\t'],
    ],
  };
}

const htmlReferences = references(
  /(#\w{1,32};?|[a-z\d]{1,32}[;=]?)/iy,
  (reference) => loadEntities().decodeHTMLAttribute(reference),
  // The numbers of the C1 controls stand for the characters of Windows-1252.
  (codePoint) => (codePoint >= 0x80 && codePoint < 0xa0 ? undefined : spellReference(codePoint)),
);

const xmlReferences = references(
  /(#?\w{1,32};)/y,
  (reference) => {
    const number = Number(reference.replace(/^&#/, '0').slice(0, -1));
    return number <= 0x10ffff ? String.fromCodePoint(number) : loadEntities().decodeXML(reference);
  },
  spellReference,
);

export const htmlAttribute = remembered((quote) => attribute(quote, htmlReferences));

export const xmlAttribute = remembered((quote): Form => ({
  ...attribute(quote, xmlReferences),
  // A parser makes a space of each tab and line break that is typed.
  escapesLines: true,
  prepare: (content) => content.replace(/[\t\n\r]/g, ' '),
  forbidden: /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/,
}));
