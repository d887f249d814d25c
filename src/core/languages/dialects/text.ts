// Formats that hold no code: prose, logs and differences.
import type { Language } from '../language';
import { type Grammar, mode } from '../lexer/grammar';
import { findBibtexMarkup } from '../markup/bibtex';
import { findLatexMarkup } from '../markup/latex';
import { findAsciiDocMarkup, findOrgMarkup, findRestructuredTextMarkup } from '../markup/plain';

const allText: Grammar = { root: mode('text', () => []) };

function prose(id: string, traits?: Partial<Language>): Language {
  return { id, kind: 'prose', grammar: allText, ...traits };
}

export const textFormats: readonly Language[] = [
  prose('plaintext', {
    aliases: 'scminput textile search-result',
    fences: 'text txt plain',
    files: '.txt',
  }),
  prose('git-commit', { comments: ['#'] }),
  prose('log', { files: '.log', isData: true }),
  prose('asciidoc', {
    files: '.adoc .asciidoc',
    comments: ['//'],
    prose: { findMarkup: findAsciiDocMarkup },
  }),
  prose('org', { linguist: ['Org'], comments: ['#'], prose: { findMarkup: findOrgMarkup } }),
  prose('typst', { comments: ['//'] }),
  prose('bibtex', { files: '.bib', comments: ['%'], prose: { findMarkup: findBibtexMarkup } }),
  prose('latex', {
    aliases: 'tex',
    files: '.tex .ltx',
    comments: ['%'],
    prose: { findMarkup: (text) => findLatexMarkup(text, false) },
    newComments: { verbatimBlock: /\\(begin|end)\{(?:[Vv]erbatim|lstlisting|minted)/ },
  }),
  prose('restructuredtext', {
    files: '.rst',
    comments: ['..'],
    newComments: { isFragile: true },
    prose: { findMarkup: findRestructuredTextMarkup },
  }),
  { id: 'diff', fences: 'patch', files: '.diff .patch .rej', kind: 'diff', grammar: allText },
];
