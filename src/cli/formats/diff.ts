// A patch that `git apply` takes. It is made of the file's own bytes, in whatever encoding.
import { decodeAs } from '../../core/charsets/decode-file';
import type { Source } from '../../core/project/pipeline';
import type { Target } from '../list-files';
import { print, printBytes } from '../output';
import { repositoryPath } from './format';
import { type Colour, paint, visible } from './ink';

const CONTEXT_LINES = 3;
const COLOURS: Record<string, Colour> = { '-': 'red', '+': 'green', '@': 'cyan' };

/** The old lines from `start` to `end` give way to `fresh`. */
interface Change {
  start: number;
  end: number;
  fresh: string[];
}

export function printDiff(target: Target, { bytes, file }: Source, fixed: Uint8Array): void {
  const path = repositoryPath(target);
  if (!process.stdout.isTTY) {
    // Latin-1 has one character for each byte.
    const [before, after] = [bytes, fixed].map((each) => Buffer.from(each).toString('latin1'));
    return printBytes(Buffer.from(headerOf(path) + hunksOf(before!, after!), 'latin1'));
  }
  const after = decodeAs(fixed, file.encoding);
  const lines = hunksOf(file.text, after.kind === 'text' ? after.text : '').split(/\r?\n/);
  const shown = lines.map((line) => {
    const colour = COLOURS[line.charAt(0)];
    return colour ? paint(colour, visible(line)) : visible(line);
  });
  print([paint('bold', visible(path)), ...shown].join('\n'));
}

function headerOf(path: string): string {
  const [before, after] = [quotedName(`a/${path}`), quotedName(`b/${path}`)];
  // The tab tells `patch` where a name with spaces ends.
  const end = path.includes(' ') ? '\t' : '';
  return `diff --git ${before} ${after}\n--- ${before}${end}\n+++ ${after}${end}\n`;
}

/** As git writes a name that has more than plain ASCII. */
function quotedName(name: string): string {
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === name && !name.endsWith(' ') ? name : `"${escaped}"`;
}

function hunksOf(before: string, after: string): string {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const groups: Change[][] = [];
  for (const change of changesOf(old, fresh)) {
    const last = groups.at(-1);
    if (last && change.start - last.at(-1)!.end <= 2 * CONTEXT_LINES) last.push(change);
    else groups.push([change]);
  }
  return groups.map((changes) => hunkOf(old, changes)).join('');
}

/** Each with its line feed, if it has one. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Fixes stay within their lines, so lines pair up, unless UTF-16 has a line feed's byte in one. */
function changesOf(old: string[], fresh: string[]): Change[] {
  if (old.length !== fresh.length) return [{ start: 0, end: old.length, fresh }];
  const changes: Change[] = [];
  fresh.forEach((line, index) => {
    if (line === old[index]) return;
    if (changes.at(-1)?.end !== index) changes.push({ start: index, end: index, fresh: [] });
    changes.at(-1)!.end++;
    changes.at(-1)!.fresh.push(line);
  });
  return changes;
}

function hunkOf(old: string[], changes: Change[]): string {
  const first = Math.max(0, changes[0]!.start - CONTEXT_LINES);
  const last = Math.min(old.length, changes.at(-1)!.end + CONTEXT_LINES);
  let [body, reached, growth] = ['', first, 0];
  for (const { start, end, fresh } of changes) {
    body += marked(' ', old.slice(reached, start)) + marked('-', old.slice(start, end));
    body += marked('+', fresh);
    growth += fresh.length - (end - start);
    reached = end;
  }
  const range = (count: number): string => `${count > 0 ? first + 1 : first},${count}`;
  const header = `@@ -${range(last - first)} +${range(last - first + growth)} @@\n`;
  return header + body + marked(' ', old.slice(reached, last));
}

function marked(mark: string, lines: string[]): string {
  const ended = (line: string): string =>
    line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`;
  return lines.map((line) => mark + ended(line)).join('');
}
