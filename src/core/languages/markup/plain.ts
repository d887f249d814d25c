// Text of no known language has the markup that it evidently has.
import { type MarkupFinder, markupMatching } from '../prose-syntax';
import { findBibtexMarkup } from './bibtex';
import { findLatexMarkup } from './latex';
import { findTimeCodes } from './time-codes';

const BIBTEX = /^ {0,9}(?:@[A-Za-z]+\{[^\s,{}]+,|(?:book)?title *= *(?:\{.*\},?|".*",)\r?$)/m;
const LATEX =
  /\\(?:(?:sub)*section\*?|chapter|begin|caption|emph|text(?:bf|it)|cite[pt]?|ref|label)\{/;

export const findPlainMarkup: MarkupFinder = (text, selection) => {
  if (!text.includes('{')) return findTimeCodes(text);
  if (BIBTEX.test(text)) return findBibtexMarkup(text, selection);
  return LATEX.test(text) ? findLatexMarkup(text, false) : findTimeCodes(text);
};

/** The lines after this one, for as long as they are blank or indented further than the group. */
const deeperLines = (indent: string): string =>
  String.raw`(?:\r?\n(?:\k<${indent}>[ \t].*|[ \t]*$)){0,9999}`;
const PROSE_DIRECTIVE =
  /(?:note|warning|tip|hint|important|caution|attention|seealso|todo|admonition|deprecated|version\w+|function|method|class|attribute|data|exception|confval|option|(?:py|rst|c|cpp):\w+)::/;

export const findRestructuredTextMarkup = markupMatching([
  ['break', new RegExp(String.raw`^ *\.\. ${PROSE_DIRECTIVE.source}.*(?:\r?\n +:[\w-]+:.*){0,99}`)],
  [
    'break',
    new RegExp(String.raw`^(?<directive> *)(?:\.\.|>>>)(?!\S).*${deeperLines('directive')}`),
  ],
  ['break', new RegExp(String.raw`::$(?<=^(?<literal> *)(?! ).{0,200})${deeperLines('literal')}`)],
  [
    'word',
    /``[^`]{1,300}``|(?::[\w:-]{1,40}:)?`[^`]{1,300}`_{0,2}|\|\w[\w -]{0,40}\||(?<=^ {0,40}):\w[^:\n]{0,80}:/,
  ],
]);

export const findAsciiDocMarkup = markupMatching([
  ['break', /^(?<fence>-{4,}|\.{4,}|\+{4,}|\/{4,})\r?$[^]*?(?:^\k<fence>\r?$|(?![^]))/],
  ['break', /^(?:\[.*\]|:!?[\w-]+:.*|\w+::\S*\[.*\])\r?$|^(?:={1,6} |[A-Z]{3,9}: )/],
  ['word', /<<[^<>\n]+>>|\b[a-z]{1,12}:[^\s[]{0,200}\[[^\]\n]{0,200}\]/],
]);

export const findOrgMarkup = markupMatching([
  [
    'break',
    /^ *#\+(?:begin|BEGIN)_(?:src|SRC|example|EXAMPLE)[^]*?(?:^ *#\+(?:end|END)_\w+|(?![^]))/,
  ],
  ['break', /^ *(?:#\+(?:title|TITLE): |(?:#\+|:\w*:?(?!\S)).*)|^\*+ (?:(?:TODO|DONE) )?/],
  ['word', /\[\[[^[\]\n]+\](?:\[[^[\]\n]+\])?\]|(?<!\S)(?:=[^=\n]+=|~[^~\n]+~)/],
]);
