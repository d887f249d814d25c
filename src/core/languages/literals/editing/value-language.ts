// Which language a literal's value is evidently in.
import { applyEdits } from '../../../text/edits';
import { isJson } from '../../../text/json';
import type { PlainText } from './plain-text';

/** Each is also the ending of such a file. */
export type ValueLanguage = 'json' | 'sql' | 'html' | 'xml' | 'txt';

const HEAD_LENGTH = 4000;
const HTML_TAGS = `a b i p br hr h[1-6] em ul ol li td th tr div img pre nav body code form head html
  link main meta span input label style table button footer header script select strong article section`;
const HTML = new RegExp(`^<(?:!doctype html|(?:${HTML_TAGS.replace(/\s+/g, '|')})[\\s/>])`, 'i');
const HTML_IN_TEXT = /<br ?\/?>|<(a|b|i|p|em|div|span|code|strong)[ >][^]*<\/\1>/i;
const XML = /^<\?xml\s|^<([\w:.-]+)[\s>][^]*<\/\1>$|^<[\w:.-]+(?:\s[^<>]*)?\/>$/;

const STATEMENTS = [
  /select\s[^]*\sfrom\s/,
  /(?:insert|replace|merge)\s+(?:or\s+\w+\s+)?into\s/,
  /update\s+\S+\s+(?:\w+\s+)?set\s/,
  /delete\s+from\s/,
  /(?:create|alter|drop|truncate)\s+(?:\w+\s+){0,3}(?:table|index|view|trigger|schema)\s/,
  /with\s+(?:recursive\s+)?\w+\s*(?:\([^)]*\)\s*)?as\s*\(/,
];
const SQL = new RegExp(`^(?:${STATEMENTS.map(({ source }) => source).join('|')})`, 'i');
/** "Select a file from the list" starts in the same way. */
const SQL_SIGN =
  /^[A-Z]{4}|[*=;]|\w_\w|\w\.\w|\w ?\(|^select \w+(?:, ?\w+)* from \w+$|\b(?:order|group) by\b/;

export function languageOfValue({ text, holes }: Pick<PlainText, 'text' | 'holes'>): ValueLanguage {
  // A number fits wherever a value does, and inside a string too.
  const value = applyEdits(
    text,
    holes.map((hole) => ({ ...hole, text: '0' })),
  ).trim();
  const head = value.slice(0, HEAD_LENGTH);
  if (isJsonDocument(value)) return 'json';
  if (HTML.test(head)) return 'html';
  if (XML.test(value)) return 'xml';
  const statement = head.replace(/^(?:--.*\s+)+/, '');
  if (SQL.test(statement) && SQL_SIGN.test(statement)) return 'sql';
  return HTML_IN_TEXT.test(head) ? 'html' : 'txt';
}

/** A format string or a slip does not keep `{"name": %s}` from being JSON. */
function isJsonDocument(value: string): boolean {
  return /^(?:\[\s*){0,9}\{\s*"[^"\n]*"\s*:[^]*[}\]]$/.test(value) || isJson(value);
}
