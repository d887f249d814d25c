import { remembered } from '../../text/remembered';
import { type Grammar, mode, startOf, type TokenRule } from '../lexer/grammar';
import { unknownGrammar } from '../lexer/guess';
import type { Language } from '../language';
import { blockComment, leave, skip } from '../lexer/token-rules';

/** The key is the fence, after a `>` if it stands in a quotation, whose end ends it too. */
const fenced = remembered((key) => {
  const fence = key.replace('>', '');
  const closers = [leave(`^[ \\t>]*${fence}${fence[0]}*[ \\t]*$`)];
  if (key !== fence) closers.push(leave(/^(?![ \t]*>)/));
  return mode('text', () => closers, { key, isExample: true });
});

const spanEnd = (ticks: string): string => `(?<!\`)${ticks}(?!\`)`;
const codeSpan = remembered((ticks) => ({
  inside: mode('text', () => [leave(spanEnd(ticks))], { endsWithLine: true }),
  end: new RegExp(spanEnd(ticks), 'g'),
}));

const inlineCode: TokenRule = {
  pattern: /(?<!`)`{1,16}(?!`)/,
  act(lexer, ticks) {
    const { inside, end } = codeSpan(ticks);
    end.lastIndex = lexer.end;
    if (end.test(lexer.line)) lexer.enter(inside, startOf(unknownGrammar, 'markdown'));
  },
};

const fence: TokenRule = {
  pattern: /^[ \t>]{0,99}(?:(?:[-*+]|\d{1,9}[.)]) {1,4})?(?:`{3,99}[^`]*|~{3,99}(?!~)[^]*)$/,
  act(lexer, line) {
    const [, before, marks, name] = /^([^`~]*)(`+|~+)[ \t{.]*([\w#+-]{0,40})/.exec(line)!;
    const key = before!.includes('>') ? `>${marks}` : marks!;
    const guest = lexer.guestNamed(name!.toLowerCase());
    // Markdown within Markdown could nest without end.
    lexer.enter(
      fenced(key),
      guest.grammar === grammar ? startOf(unknownGrammar, guest.language) : guest,
    );
  },
};
const body = mode('text', () => [fence, skip(/\\[\\`<]/), inlineCode, blockComment('<!--', '-->')]);
const frontMatter = mode('text', () => [leave(/^(?:---|\.\.\.)[ \t]*$/)]);
const firstLine: TokenRule = {
  pattern: /^(?:---$)?/,
  act(lexer, dashes) {
    lexer.become(body);
    if (dashes) lexer.enter(frontMatter, lexer.guestNamed('yaml'));
  },
};
const grammar: Grammar = { root: mode('text', () => [firstLine]) };

/** Indented code, and the definition of a link. */
const VERBATIM_LINE = /^(?: {4}|\t| *\[[^\]]*\]:)/;

export const markdown: Language = {
  id: 'markdown',
  aliases: 'rmd quarto prompt instructions chatagent',
  fences: 'md',
  files: '.md .markdown .mdown .mkd',
  linguist: ['Markdown'],
  kind: 'markdown',
  grammar,
  comments: ['<!--…-->'],
  newComments: {
    // Anywhere but above a heading, a line of its own would split a paragraph.
    above: (line) => (line.startsWith('#') ? ['<!--…-->'] : []),
    after(line) {
      if (VERBATIM_LINE.test(line)) return undefined;
      // Spaces at the end are a line break, and what follows a last bar is a cell.
      let end = line.length;
      while (/[ \t|]/.test(line[end - 1] ?? '')) end--;
      return end;
    },
  },
};

export const mdx: Language = {
  id: 'mdx',
  linguist: ['MDX'],
  kind: 'markdown',
  grammar,
  comments: ['{/*…*/}'],
};
