// The layers that escape some characters and leave the rest. Each looks for an escape that code and
// prose do not hold by accident.
import { UTF_8 } from '../../../charsets/code-pages';
import { replaceEach } from '../../../text/replace-each';
import { TransformError } from '../../../text/transform-error';
import { decodeReference } from '../html';
import { readEncodedWords } from '../mime-header';
import { readPunycode } from '../punycode';
import { readQuotedPrintable } from '../quoted-printable';
import { anyOf, type Layer } from './layer';

const REFERENCE = /&#?[a-z\d]{1,32};/gi;
/** C takes addresses in the same way: `total = &sum;`. */
const ADDRESS = /(?<=(?:[=)]|return) ?)&(?!amp|[lg]t|quot|apos|nbsp)[a-z]\w{0,31};(?=\s*$)/gm;

export const htmlLayer: Layer = {
  name: 'HTML',
  peel(text) {
    const isEvident = text.includes('&') && text.replace(ADDRESS, '').search(REFERENCE) >= 0;
    return isEvident ? replaceEach(text, REFERENCE, decodeReference) : undefined;
  },
};

const EQUALS = {
  stray: /=(?![\dA-F]{2}|[ \t]*(?:\r?\n|$))/,
  telling: anyOf(
    '',
    /=[C-F][\dA-F](?:=\r?\n)?=[89AB][\dA-F]/,
    // Windows-1252, in a word.
    /[a-z]=[EF][\dA-F](?![\dA-Z])|(?<!\w)=[C-F][\dA-F][a-z]{2}/,
    /=3D(?:[^]|(?<!\b[a-z_]{3,15}=3D))|=0D=0A|=(?:20|0[9A])[A-Za-z]{2}/,
    // The end of a line that was wrapped, or that ended with a space.
    /=\r?\n(?<=[^\n]{60}=\r?\n)|=20\r?\n(?<=[^\n]{40}=20\r?\n)/,
  ),
};

export const quotedPrintableLayer: Layer = {
  name: 'Quoted-printable',
  peel(text) {
    if (!text.includes('=') || EQUALS.stray.test(text) || !EQUALS.telling.test(text))
      return undefined;
    try {
      return readQuotedPrintable(text, UTF_8);
    } catch (error) {
      if (error instanceof TransformError) return undefined;
      throw error;
    }
  },
};

export const mimeLayer: Layer = { name: 'MIME header', peel: (text) => readEncodedWords(text) };

export const punycodeLayer: Layer = { name: 'Punycode', peel: (text) => readPunycode(text) };
