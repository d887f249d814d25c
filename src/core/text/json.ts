import type { LineBreak } from './lines';
import { replaceEach } from './replace-each';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g;
/** Deeper levels are not indented further, which keeps the result linear in the text. */
const DEEPEST = 32;

/** Whether the text is an object or an array. */
export function isJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Works on the text, since parsing would round long numbers, and drop or reorder keys. */
export function indentJson(json: string, lineBreak: LineBreak): string {
  let depth = 0;
  const newLine = (step: number): string =>
    lineBreak + '  '.repeat(Math.min((depth += step), DEEPEST));
  return replaceEach(json, TOKEN, (token) => {
    if (token.startsWith('"')) return JSON.stringify(JSON.parse(token));
    if (token === '{' || token === '[') return token + newLine(1);
    if (token === '}' || token === ']') return newLine(-1) + token;
    if (token === ',') return token + newLine(0);
    return token === ':' ? ': ' : token.replace(/\s/g, '');
  });
}
