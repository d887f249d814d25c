// Which grammar each VS Code language id gets.
import { findDialect } from '../literals/dialects';
import { onFirstUse } from '../on-first-use';
import { type CommentSyntax, commentsOf } from './comments';
import { type Grammar, mode } from './grammar';
import { guessedGrammar } from './guess';
import { markdownGrammar } from './markdown';
import { html, xml } from './markup';

const PROSE = `plaintext latex tex bibtex restructuredtext git-commit scminput asciidoc org textile
  typst log diff search-result`;
const MARKDOWN = 'markdown mdx rmd quarto prompt instructions chatagent';
const TEMPLATES = `handlebars razor aspnetcorerazor svelte astro erb jinja jinja-html django-html twig
  blade liquid vue-html`;

const prose: Grammar = { root: mode('text', () => []) };

const grammars = onFirstUse((): Map<string, Grammar> => {
  const groups: [string, Grammar][] = [
    [PROSE, prose],
    [MARKDOWN, markdownGrammar(grammarOf)],
    [`html vue ${TEMPLATES}`, html],
    ['xml xsl svg', xml],
  ];
  return new Map(
    groups.flatMap(([ids, grammar]) => ids.split(/\s+/).map((id) => [id, grammar] as const)),
  );
});

export function grammarOf(language: string): Grammar {
  return findDialect(language)?.grammar ?? grammars().get(language) ?? guessedGrammar(language);
}

/** Whether the lexer has rules for this language's code, rather than a guess. */
export function isKnownCode(language: string): boolean {
  return findDialect(language) !== undefined || /^(?:html|vue|xml|xsl|svg)$/.test(language);
}

/** How to write a comment, where the language has any. `close` is empty for a line comment. */
export function commentSyntax(language: string): CommentSyntax | undefined {
  const dialect = findDialect(language);
  if (!dialect) return commentsOf(language)[0];
  return dialect.comment === undefined ? undefined : { open: dialect.comment, close: '' };
}
