// Makes a text that names its encoding say UTF-8. Only what a reader of the file obeys is changed.
import { findEncoding } from './code-pages';

/** Without the kind of line break, which Emacs adds. */
const NAME = String.raw`[a-z]\w*(?:-(?!unix|dos|mac\b)\w+)*`;
const after = (lead: string): RegExp => new RegExp(`(?<=${lead})${NAME}`, 'i');

/** Each comes early in its file. */
const HEAD_LENGTH = 4096;
const PAGE = /<(?:!doctype html|html|head)\b|<%@/i;

interface Declaration {
  /** Matches the encoding's name. */
  name: RegExp;
  spelling?: string;
  /** A document about web pages may quote such a line. */
  onlyInPages?: boolean;
}

const DECLARATIONS: readonly Declaration[] = [
  { name: after(String.raw`^<\?xml [^>]{0,99}encoding ?= ?["']`), spelling: 'UTF-8' },
  { name: after('^@charset ["\']'), spelling: 'UTF-8' },
  // Python, Ruby, Emacs and Vim, in a comment on one of the first two lines.
  { name: after(String.raw`^(?:.*\r?\n)?[^\w\n"']{1,9}(?:\w.{0,99})?coding ?[:=][ \t]{0,9}`) },
  { name: after(String.raw`\n"Content-Type: text/plain; ?charset=`), spelling: 'UTF-8' },
  { name: after(String.raw`(?:^|\n)=encoding `), spelling: 'UTF-8' },
  {
    name: new RegExp(String.raw`(?<=\\usepackage\[)\w+(?=\]\{inputenc\})`),
    spelling: 'utf8',
  },
  { name: after(String.raw`<meta\s[^<>]{0,99}charset ?= ?["']?`), onlyInPages: true },
  { name: after(String.raw`<%@[^<>]{0,300}pageEncoding ?= ?["']`), onlyInPages: true },
  { name: after(String.raw`<%@[^<>]{0,300}charset=`), onlyInPages: true },
  { name: after(String.raw`\bheader ?\( ?["']Content-Type: ?text/\w+; ?charset=`) },
];

/** `isMarkup` says that the file's language has tags, and is otherwise told from its text. */
export function declareUtf8(text: string, isMarkup: boolean | undefined): string {
  const lineEnd = text.indexOf('\n', HEAD_LENGTH);
  const length = Math.min(lineEnd === -1 ? text.length : lineEnd, 2 * HEAD_LENGTH);
  let head = text.slice(0, length);
  const isPage = isMarkup ?? PAGE.test(head);
  for (const { name, spelling = 'utf-8', onlyInPages } of DECLARATIONS) {
    if (isPage || !onlyInPages)
      head = head.replace(name, (old) => (isOtherEncoding(old) ? spelling : old));
  }
  return head + text.slice(length);
}

/** "Huffman coding: a start" names none. */
function isOtherEncoding(name: string): boolean {
  return (
    !/^utf-?8/i.test(name) && (findEncoding(name) !== undefined || /\d|jis|ansi|mac/i.test(name))
  );
}
