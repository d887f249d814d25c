// HTML, XML and Vue: tags are code, attribute values are strings, and the rest is text.
import type { Language } from '../language';
import { attributeValue } from '../literals/forms/attribute-value';
import { type Mode, mode, type TokenRule } from '../lexer/grammar';
import { blockComment, enclosed, enter, leave, literal } from '../lexer/token-rules';

const UNNAMED = '';

const attribute = literal(/["']/, attributeValue);
const tag = mode('code', () => [attribute, leave(/>|(?=<)/)]);

const markupRules = [
  blockComment('<!--', '-->'),
  enclosed('string', /<!\[CDATA\[/, /\]\]>/),
  enter(/<[/?!]?[A-Za-z_]/, () => tag),
];

function anyCase(word: string): string {
  return word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** An element whose content is another language, which an attribute may change. */
function embedding(name: string, usual: string, others: [RegExp, string][]): TokenRule {
  const content = mode('code', () => [leave(`(?=</${anyCase(name)}\\b)`)]);
  const openingTag = (guest: string): Mode =>
    mode('code', () => [
      ...choices,
      attribute,
      leave(/\/>/),
      { pattern: />/, act: (lexer) => lexer.become(content, lexer.guestNamed(guest)) },
    ]);
  const choices = others.map(([pattern, guest]): TokenRule => {
    const chosen = openingTag(guest);
    return { pattern, act: (lexer) => lexer.become(chosen) };
  });
  const usualTag = openingTag(usual);
  return enter(`<${anyCase(name)}(?![\\w-])`, () => usualTag);
}

const script = embedding('script', 'javascript', [
  [/\blang=(?=["']?ts\b)/, 'typescript'],
  [/\btype=(?=["']?text\/(?!javascript|babel|jsx))/, UNNAMED],
]);

const style = embedding('style', 'css', [[/\blang=(?=["']?(?:s[ac]ss|less))/, 'scss']]);

const COMMENT = '<!--…-->';

export const xml: Language = {
  id: 'xml',
  aliases: 'xsl svg',
  files: '.xml .xsd .xsl .xslt .svg .xaml .csproj .props .targets .resx .plist .xlf',
  linguist: ['XML', 'XML Property List', 'XSLT'],
  kind: 'markup',
  grammar: { root: mode('text', () => markupRules) },
  lexesCode: true,
  comments: [COMMENT],
  // A line of its own would split a paragraph.
  newComments: { above: () => [] },
};

export const html: Language = {
  ...xml,
  id: 'html',
  aliases: '',
  fences: 'htm xhtml',
  files: '.html .htm .xhtml .ejs .jsp .aspx',
  linguist: ['HTML'],
  grammar: { root: mode('text', () => [script, style, ...markupRules]) },
};

/** HTML with code of another language in it, which is read as text. */
function template(id: string, comment: string, traits?: Partial<Language>): Language {
  const newComments = comment === COMMENT ? html.newComments : undefined;
  return {
    id,
    kind: 'template',
    grammar: html.grammar,
    comments: [comment],
    newComments,
    ...traits,
  };
}

export const templates: readonly Language[] = [
  template('vue', COMMENT, { files: '.vue', lexesCode: true }),
  template('svelte', COMMENT, { files: '.svelte' }),
  template('astro', COMMENT, { linguist: ['Astro'] }),
  template('erb', COMMENT, { aliases: 'vue-html', linguist: ['HTML+ERB'] }),
  template('liquid', COMMENT, { linguist: ['Liquid'] }),
  template('handlebars', '{{!--…--}}', { files: '.hbs .handlebars' }),
  template('blade', '{{--…--}}'),
  template('jinja', '{#…#}', { aliases: 'jinja-html django-html' }),
  template('twig', '{#…#}', { linguist: ['Twig'] }),
  template('razor', '@*…*@', { aliases: 'aspnetcorerazor', files: '.cshtml .razor' }),
];
