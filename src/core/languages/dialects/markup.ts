// HTML, XML and Vue: tags are code, attribute values are strings, and the rest is text.
import { remembered } from '../../text/remembered';
import { NAMES } from '../keywords';
import type { Language } from '../language';
import { htmlAttribute, xmlAttribute } from '../literals/forms/attribute-value';
import type { Dialect, Form } from '../literals/forms/form';
import { idInElement } from '../literals/forms/in-element';
import { type Mode, mode, type TokenRule } from '../lexer/grammar';
import { blockComment, enclosed, enter, leave, literal } from '../lexer/token-rules';
import { javascriptInScript } from './javascript';

const UNNAMED = '';

type AttributeForm = (quote: string) => Form;

function markupRules(attribute: AttributeForm): TokenRule[] {
  const tag = mode('code', () => [literal(/["']/, attribute), leave(/>|(?=<)/)]);
  return [
    blockComment('<!--', '-->'),
    enclosed('string', /<!\[CDATA\[/, /\]\]>/),
    enter(/<[/?!]?[A-Za-z_]/, () => tag),
  ];
}

/** A literal on its own is the value of an attribute. */
function attributes(
  attribute: AttributeForm,
): Pick<Dialect, 'formOf' | 'fragmentGrammar' | 'concatenation'> {
  const formOf = remembered((quote): Form => ({ ...attribute(quote), isFixed: false }));
  const root = mode('code', () => [literal(/["']/, formOf)]);
  return { formOf, fragmentGrammar: { root }, concatenation: '' };
}

function anyCase(word: string): string {
  return word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** An element whose content is another language, which an attribute may change. */
function embedding(name: string, usual: string, others: [RegExp, string][]): TokenRule {
  const content = mode('code', () => [leave(`(?=</${anyCase(name)}\\b)`)]);
  const openingTag = (guest: string): Mode =>
    mode('code', () => [
      ...choices,
      literal(/["']/, htmlAttribute),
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

const script = embedding('script', idInElement('javascript', 'script'), [
  [/\blang=(?=["']?ts\b)/, idInElement('typescript', 'script')],
  [
    /\btype=(?=["']?(?:[\w/+]{1,40}json|importmap|speculationrules))/,
    idInElement('json', 'script'),
  ],
  [/\btype=(?=["']?text\/(?!javascript|babel|jsx))/, UNNAMED],
]);

const style = embedding('style', idInElement('css', 'style'), [
  [/\blang=(?=["']?s[ac]ss)/, idInElement('scss', 'style')],
  [/\blang=(?=["']?less)/, idInElement('less', 'style')],
]);

const COMMENT = '<!--…-->';

export const xml: Dialect = {
  ...attributes(xmlAttribute),
  name: 'XML',
  id: 'xml',
  aliases: 'xsl svg',
  files: '.xml .xsd .xsl .xslt .svg .xaml .csproj .props .targets .resx .plist .xlf',
  linguist: ['XML', 'XML Property List', 'XSLT'],
  kind: 'markup',
  names: NAMES.data,
  grammar: { root: mode('text', () => markupRules(xmlAttribute)) },
  lexesCode: true,
  comments: [COMMENT],
  // A line of its own would split a paragraph.
  newComments: { above: () => [] },
  styles: [
    { form: 'plain', quote: '"', cycles: true },
    { form: 'plain', quote: "'", cycles: true },
  ],
};

export const html: Dialect = {
  ...xml,
  ...attributes(htmlAttribute),
  name: 'HTML',
  id: 'html',
  aliases: '',
  fences: 'htm xhtml',
  files: '.html .htm .xhtml .ejs .jsp .aspx',
  linguist: ['HTML'],
  grammar: { root: mode('text', () => [script, style, ...markupRules(htmlAttribute)]) },
  styles: [...xml.styles, { form: 'multiline', quote: '"' }, { form: 'multiline', quote: "'" }],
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

/** Outside its tags' attributes, the literals of a component are those of its script. */
function component(id: string, traits: Partial<Language>): Dialect {
  const { name, formOf, styles, regexSpecial, grammar } = javascriptInScript;
  const literals = { name, formOf, styles, regexSpecial, fragmentGrammar: grammar };
  return { ...template(id, COMMENT, traits), ...literals };
}

export const templates: readonly Language[] = [
  component('vue', { files: '.vue', lexesCode: true }),
  component('svelte', { files: '.svelte' }),
  component('astro', { linguist: ['Astro'] }),
  template('erb', COMMENT, { aliases: 'vue-html', linguist: ['HTML+ERB'] }),
  template('liquid', COMMENT, { linguist: ['Liquid'] }),
  template('handlebars', '{{!--…--}}', { files: '.hbs .handlebars' }),
  template('blade', '{{--…--}}'),
  template('jinja', '{#…#}', { aliases: 'jinja-html django-html' }),
  template('twig', '{#…#}', { linguist: ['Twig'] }),
  template('razor', '@*…*@', { aliases: 'aspnetcorerazor', files: '.cshtml .razor' }),
];
