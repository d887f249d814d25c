import { UTF_8 } from '../../../charsets/code-pages';
import { base64Bytes } from '../base64';
import { decodeInPlace, textIfValid } from '../byte-text';
import { indentJson, isJson } from '../../../text/json';
import type { Layer } from './layer';

/** The header starts with a brace. An unsigned token ends with its second dot. */
const JWT = /^\s*(e[\w-]{9,}={0,2})\.([\w-]+={0,2})\.[\w-]*={0,2}\s*$/;

export const jwtLayer: Layer = {
  name: 'JWT',
  caveat: 'The signature is not checked.',
  peel(text, lineBreak) {
    const [header, payload] = JWT.exec(text)?.slice(1).map(readPart) ?? [];
    if (header === undefined || payload === undefined) return undefined;
    if (!isJson(header)) return undefined;
    // What is signed need not be JSON.
    const claims = isJson(payload) ? payload : JSON.stringify(payload);
    const both = `{"header":${header},"payload":${claims}}`;
    return decodeInPlace(text, () => indentJson(both, lineBreak));
  },
};

function readPart(part: string): string | undefined {
  const bytes = base64Bytes(part);
  return bytes && textIfValid(bytes, UTF_8);
}
