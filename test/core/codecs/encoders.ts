// Ways to put a layer on a text. Where the platform has an encoder, it is that one and not ours.
import { escapeUTF8, encodeHTML } from 'entities';
import iconv from 'iconv-lite';
import jsesc from 'jsesc';
import { transform } from '../../../src/core';

const base64 = (text) => Buffer.from(text).toString('base64');

/** Folded into words of a few characters, as mailers do. */
const mimeHeader = (method, spell) => (text) =>
  text
    .match(/[^]{1,15}/gu)
    .map((part) => `=?UTF-8?${method}?${spell(part)}?=`)
    .join('\n ');

export const ENCODERS: Record<string, (text: string) => string> = {
  url: encodeURIComponent,
  oldUrl: escape,
  html: escapeUTF8,
  namedHtml: encodeHTML,
  backslash: (text) => JSON.stringify(text).slice(1, -1),
  asciiBackslash: (text) => jsesc(text, { quotes: 'double', json: true, wrap: false }),
  base64,
  base64Url: (text) => Buffer.from(text).toString('base64url'),
  wrappedBase64: (text) => base64(text).replace(/.{76}(?=.)/g, '$&\n'),
  hex: (text) => Buffer.from(text).toString('hex'),
  spacedHex: (text) => transform('toBytes', text),
  quotedPrintable: (text) => transform('encodeQuotedPrintable', text),
  // Windows passes on the five bytes that its code page lacks, as Latin-1 does.
  mojibake: (text) =>
    Array.from(Buffer.from(text), (byte) =>
      iconv.decode(Buffer.of(byte), 'windows-1252').replace('\ufffd', String.fromCharCode(byte)),
    ).join(''),
  mimeB: mimeHeader('B', base64),
  mimeQ: mimeHeader('Q', (part) =>
    encodeURIComponent(part).replaceAll('_', '%5F').replaceAll('%20', '_').replaceAll('%', '='),
  ),
};
