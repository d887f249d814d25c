// What HTML, templates and Markdown hold among their words, beyond the tags that the lexer finds.
import { type MarkupFinder, markupMatching, type MarkupRule } from '../prose-syntax';

/** Up to the closer, or to the end if the selection cuts that off. */
const upTo = (closer: string): string => `[^]*?(?:${closer}|(?![^]))`;
const element = (group: string, names: string): RegExp =>
  new RegExp(
    String.raw`<(?<${group}>${names})(?=[\s>])(?![^<>]*\/>)${upTo(String.raw`<\/\k<${group}>>`)}`,
  );

const CODE_BLOCK = element('block', 'pre|script|style|textarea|programlisting|screen|synopsis');
const CODE_IN_LINE = element('inline', 'code|kbd|samp|tt|var|math|literal|command|filename|option');
const FOOTNOTE_MARK = /<sup\b[^<>]*>(?:<a\b[^<>]*>)?[^<>]{0,20}(?:<\/a>)?<\/sup>/;
const FORMULA = /\$\$[^$]{1,2000}\$\$|\\\((?:(?!\\[()]).){1,500}\\\)/;

const HTML_RULES: readonly MarkupRule[] = [
  ['break', CODE_BLOCK],
  ['word', CODE_IN_LINE],
  ['break', /<%= javascript_tag\b(?:(?!javascript_tag)[^]){0,9999}?<% end/],
  ['unseen', FOOTNOTE_MARK],
  ['word', FORMULA],
  ['word', /<%=(?:(?!<%)[^]){0,2000}?%>|\{\{(?![#/!^]|else)(?:(?!\{\{)[^]){0,2000}?\}\}\}?/],
  ['unseen', /<%(?:(?!<%)[^]){0,2000}?%>|\{[%#](?:(?!\{[%#])[^]){0,2000}?[%#]\}|\{\{[^{}]*\}\}/],
  ['unseen', new RegExp(String.raw`<\?${upTo(String.raw`\?>`)}`)],
  // Svelte's blocks, Razor's and Blade's statements, and front matter.
  ['unseen', /\{[#:/@][a-z][^{}]*\}|@(?<=^[ \t]{0,99}@)(?:[a-z]+\b.*|\{[^]{0,2000}?^\})/],
  ['break', /(?<![^])---$[^]*?^---$/],
  ['word', /\{[^{}\n]*\}/],
];

const SHOWS_WORDS =
  /a|b|i|u|p|q|em|h\d|li|d[dt]|t[dh]|div|span|strong|small|label|button|option|(?:fig)?caption|legend|summary|title|para|term|emphasis/;
/** One word in any other element is data, as in `<scope>test</scope>`. */
const VALUE = new RegExp(String.raw`(?<=>)[^\s<>]{1,200}(?=<\/(?!(?:${SHOWS_WORDS.source})>))`);

const findInLine = markupMatching(HTML_RULES);
const findInLines = markupMatching([...HTML_RULES, ['word', VALUE]]);

/** Whoever selects just one line means its value. */
export const findHtmlMarkup: MarkupFinder = (text, { start, end }) =>
  text.slice(start, end).trim().includes('\n') ? findInLines(text) : findInLine(text);

/** Code spans come first, since they may show any of the others. */
export const findMarkdownMarkup = markupMatching([
  [
    'word',
    /(?<![`\\])(?<ticks>`{1,2})(?!`)(?:[^\n]|\n(?![ \t>]*(?:\r?\n|```))){1,500}?(?<!`)\k<ticks>(?!`)/,
  ],
  ['break', new RegExp(String.raw`(?=<)(?<=^[ \t]{0,9})${CODE_BLOCK.source}`)],
  ['unseen', FOOTNOTE_MARK],
  ['word', /\$\$[^$]{1,2000}\$\$|\[\[[^[\]\n]+\]\]/],
  ['break', /(?<![^])\+\+\+$[^]*?^\+\+\+$/],
  // Alerts, the label of a footnote, containers, and MDX's statements.
  ['break', /\[![A-Za-z]+\]|^\[\^[\w-]+\]:|^(?::{3,}|!!!) ?[\w{].*/],
  [
    'break',
    /^(?:import (?:.* from )?['"].*|export (?:const|default|function) .*(?:\r?\n.+){0,99})/,
  ],
  [
    'unseen',
    /\{[#:.][^{}\n]*\}|<[A-Za-z][\w-]*(?=[^<>\n]*\n)(?:\s+[\w:-]+(?:=(?:"[^"]*"|\{[^<>]*?\}))?){1,40}\s*\/?>/,
  ],
]);
