import { inspect } from '../../core/inspect';
import { loadEntities } from '../../core/text/on-first-use';
import { characterName, formatCodePoint } from '../../core/text/character-names';
import {
  canEncode,
  COMMON_ENCODINGS,
  encode,
  findEncoding,
  formatByte,
  UTF_8,
} from '../../core/charsets/code-pages';
import { counted } from '../../core/text/counted';
import { graphemes } from '../../core/text/graphemes';

const MOST_ROWS = 1000;
const UNSEEN = /^[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]+$/u;
const STRAY = /(?![ \t\r\n])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\ufffd]/u;

const STYLE = `
  body { max-width: 52em; padding-bottom: 2em; }
  h2 { margin: 1.6em 0 .6em; font-size: 1em; font-weight: 600; }
  dl, ul { display: flex; flex-wrap: wrap; gap: .4em; margin: 0; padding: 0; list-style: none; }
  dl { gap: .8em 2em; }
  dl div { display: flex; flex-direction: column-reverse; }
  dd { margin: 0; font-size: 1.6em; }
  dt, th, .cannot, .note { color: var(--vscode-descriptionForeground); }
  li, table, tbody { border: 1px solid var(--vscode-panel-border); }
  li { padding: .15em .6em; border-radius: 3px; }
  .can::before { content: '✓ '; color: var(--vscode-testing-iconPassed); }
  .cannot::before { content: '✗ '; color: var(--vscode-errorForeground); }
  table { width: 100%; border-collapse: collapse; }
  th, td { padding: .25em .7em; text-align: left; font-weight: normal; }
  th { white-space: nowrap; }
  .glyph { font-size: 1.4em; text-align: center; unicode-bidi: isolate; }
  .number { font-family: var(--vscode-editor-font-family); white-space: nowrap; }
  .stray { color: var(--vscode-editorWarning-foreground); }`;

/** The page runs no script and loads nothing. */
export function inspectorPage(text: string, selections: number): string {
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <style>${STYLE}</style></head><body>
    <h2>Counts</h2>${counts(text)}
    ${selections > 1 ? note(`${counted(selections, 'selection')}, joined by line breaks.`) : ''}
    <h2>Encodings that can hold it</h2>${encodings(text)}
    <h2>Characters</h2>${characters(text)}
    </body></html>`;
}

function note(sentence: string): string {
  return `<p class="note">${sentence}</p>`;
}

function counts(text: string): string {
  const report = inspect(text);
  const facts = {
    Characters: report.graphemes,
    'Code points': report.codePoints,
    'UTF-16 units': report.utf16Units,
    'UTF-8 bytes': report.utf8Bytes,
    Words: report.words,
    Palindrome: report.isPalindrome ? 'Yes' : 'No',
  };
  return `<dl>${Object.entries(facts)
    .map(([name, value]) => `<div><dt>${name}</dt><dd>${value.toLocaleString('en')}</dd></div>`)
    .join('')}</dl>`;
}

function encodings(text: string): string {
  const distinct = [...new Set(text)];
  const items = COMMON_ENCODINGS.map((name) => {
    const encoding = findEncoding(name)!;
    const obstacle = distinct.find((character) => !canEncode(character, encoding));
    return obstacle === undefined
      ? `<li class="can">${encoding.label}</li>`
      : `<li class="cannot" title="Cannot hold ${formatCodePoint(obstacle.codePointAt(0)!)}">${encoding.label}</li>`;
  });
  return `<ul>${items.join('')}</ul>`;
}

function characters(text: string): string {
  const start = Array.from(text.slice(0, 2 * MOST_ROWS))
    .slice(0, MOST_ROWS)
    .join('');
  const groups = graphemes(start).map((character) => {
    const codePoints = [...character];
    const glyph = `<td class="glyph" rowspan="${codePoints.length}">${UNSEEN.test(character) ? '' : loadEntities().escapeUTF8(character)}</td>`;
    const isStray = codePoints.length === 1 && STRAY.test(character);
    const rows = codePoints.map(
      (each, index) => `<tr>${index === 0 ? glyph : ''}${codePointCells(each)}</tr>`,
    );
    return `<tbody${isStray ? ' class="stray"' : ''}>${rows.join('')}</tbody>`;
  });
  const cut =
    start.length < text.length
      ? note(`The table stops after ${counted(MOST_ROWS, 'code point')}.`)
      : '';
  return `<table><thead><tr><th></th><th>Code point</th><th>Name</th><th>UTF-8</th></tr></thead>${groups.join('')}</table>${cut}`;
}

function codePointCells(character: string): string {
  const codePoint = character.codePointAt(0)!;
  const bytes = character.isWellFormed() ? [...encode(character, UTF_8)] : [];
  const hex = bytes.map(formatByte).join(' ');
  return `<td class="number">${formatCodePoint(codePoint)}</td><td>${characterName(codePoint)}</td><td class="number">${hex || 'none'}</td>`;
}
