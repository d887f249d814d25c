import { type Encoding, findEncoding } from './code-pages';

/** As XML, HTML, CSS, gettext, Python and Ruby write it. */
const DECLARATION = /(?:coding|charset)\s?[:= ]\s?["']?([\w-]+)/i;
const DECLARATION_BYTES = 2048;

/** The legacy encoding that a file names near its start. One that can be read as ASCII is not UTF-16. */
export function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const name = DECLARATION.exec(opening)?.[1];
  const declared = name === undefined ? undefined : findEncoding(name);
  return declared?.id.startsWith('utf') ? undefined : declared;
}
