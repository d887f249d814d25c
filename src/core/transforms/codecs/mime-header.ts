// The encoded words of RFC 2047.
import { findEncoding } from '../../charsets/code-pages';
import { applyEdits, type Edit, type Span } from '../../text/edits';
import { quoted } from '../../text/quoted';
import { defineTransform } from '../declaration';
import { base64Bytes } from './base64';
import { fromByteString, textIfValid, toByteString } from './byte-text';

/** RFC 2231 lets a language follow the charset. Some mailers leave spaces in the data. */
const ENCODED_WORD = /=\?([\w.:-]{1,40})(?:\*[a-z\d-]{1,35})?\?([bq])\?([ ->@-~]*)\?=/gi;
/** Space between two words is no part of the text. Only an indented line goes on with a header. */
const BETWEEN_WORDS = /^[ \t]*(?:\r?\n[ \t]+)?$/;
/** Mailers that name these charsets send their larger successors. */
const SUPERSETS = new Map([
  ['iso-8859-1', 'windows-1252'],
  ['iso-8859-8-i', 'iso-8859-8'],
  ['gb2312', 'gbk'],
]);

/** Neighbouring words in one charset. Mailers split a character between two, though they may not. */
interface Run extends Span {
  charset: string;
  /** Each word's bytes, as a character for each. */
  words: string[];
}

export const decodeMimeHeader = defineTransform({
  id: 'decodeMimeHeader',
  title: 'Decode MIME Header',
  description: 'Reads the =?UTF-8?Q?…?= words of an email header. Malformed ones stay as typed.',
  synonyms: ['RFC 2047', 'encoded word', 'mail subject', 'eml'],
  scope: 'paragraph',
  example: { input: 'Subject: =?UTF-8?Q?caf=C3=A9_cr=C3=A8me?=', output: 'Subject: café crème' },
  suits: (text) => text.search(ENCODED_WORD) >= 0,
  run: (text, _, { tell }) =>
    readEncodedWords(text, (why) => tell(`An encoded word was left as typed: ${why}.`, 'warning')),
});

export function readEncodedWords(text: string, onLeft?: (why: string) => void): string {
  const edits: Edit[] = [];
  for (const { start, end, charset, words } of runsIn(text, onLeft)) {
    const read = readerOf(charset);
    const decoded = read?.(words);
    if (!read) onLeft?.(`the charset ${quoted(charset)} is unknown`);
    else if (decoded === undefined) onLeft?.(`its bytes are not valid in ${quoted(charset)}`);
    else {
      const last = edits.at(-1);
      const follows = last && BETWEEN_WORDS.test(text.slice(last.end, start));
      edits.push({ start: follows ? last.end : start, end, text: decoded });
    }
  }
  return applyEdits(text, edits);
}

function runsIn(text: string, onLeft?: (why: string) => void): Run[] {
  const runs: Run[] = [];
  for (const { 0: word, 1: name, 2: method, 3: data, index } of text.matchAll(ENCODED_WORD)) {
    const bytes = /b/i.test(method!) ? readB(data!) : readQ(data!);
    if (bytes === undefined) {
      onLeft?.(`${quoted(data!)} is not Base64`);
      continue;
    }
    const charset = name!.toLowerCase();
    let run = runs.at(-1);
    if (run?.charset !== charset || !BETWEEN_WORDS.test(text.slice(run.end, index)))
      runs.push((run = { start: index, end: index, charset, words: [] }));
    run.words.push(bytes);
    run.end = index + word.length;
  }
  return runs;
}

function readB(data: string): string | undefined {
  const bytes = base64Bytes(data);
  return bytes && toByteString(bytes);
}

function readQ(data: string): string {
  return data.replace(/_|=([\da-f]{2})/gi, (_, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : ' ',
  );
}

function readerOf(charset: string): ((words: string[]) => string | undefined) | undefined {
  if (charset === 'iso-2022-jp') return readIso2022Jp;
  const encoding = findEncoding(SUPERSETS.get(charset) ?? charset);
  return encoding && ((words) => textIfValid(fromByteString(words.join('')), encoding));
}

/** Japanese mail's usual charset, which the code-page library lacks. Each word starts anew. */
function readIso2022Jp(words: string[]): string | undefined {
  const decoder = new TextDecoder('iso-2022-jp');
  const text = words.map((word) => decoder.decode(fromByteString(word))).join('');
  return text.includes('\ufffd') ? undefined : text;
}
