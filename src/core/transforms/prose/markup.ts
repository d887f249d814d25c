// Puts stand-ins in the place of markup.
import { COMMON_NAMES } from '../../languages/keywords';
import type { Language, LanguageKind } from '../../languages/language';
import { findPlainMarkup } from '../../languages/markup/plain';
import { findHtmlMarkup, findMarkdownMarkup } from '../../languages/markup/tagged';
import type { Markup, MarkupFinder, MarkupRole } from '../../languages/prose-syntax';
import type { Span } from '../../text/edits';
import { TextBuilder } from '../../text/text-builder';
import { readsAsProse } from './code-or-prose';
import type { Excerpt } from './excerpt';
import { BLOCK_TAG, UNSEEN, VERBATIM } from './verbatim';

const STAND_INS: Record<MarkupRole, string> = { word: VERBATIM, unseen: UNSEEN, break: BLOCK_TAG };

/** The text at the same length. Markup over several lines makes one of them. It must be in order. */
export function hide(text: string, markup: Iterable<Markup>): string {
  const masked = new TextBuilder();
  let done = 0;
  for (const { start, end, role } of markup) {
    if (end <= done) continue;
    masked.copy(text, done, start);
    masked.add(STAND_INS[role].repeat(end - Math.max(start, done)));
    done = end;
  }
  return done === 0 ? text : masked.toString() + text.slice(done);
}

const USUAL_FINDERS: Partial<Record<LanguageKind, MarkupFinder>> = {
  markdown: findMarkdownMarkup,
  markup: findHtmlMarkup,
  template: findHtmlMarkup,
  code: findHtmlMarkup,
};

/** What the language's record finds, but for markup out of which the selection picks some words. */
export function* findMarkup(text: string, language: Language, selection: Span): Generator<Markup> {
  const find = language.prose?.findMarkup ?? USUAL_FINDERS[language.kind] ?? findPlainMarkup;
  for (const markup of find(text, selection)) {
    const isAround = markup.start < selection.start && selection.end < markup.end;
    if (!isAround || !arePickedWords(text, selection)) yield markup;
  }
}

/** Words with a space between them, and not all of their line, which may be one of a listing. */
function arePickedWords(text: string, { start, end }: Span): boolean {
  const selected = text.slice(start, end);
  const isWholeLine = /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 80), start));
  if (!selected.includes(' ') || /[\n\\{}=]/.test(selected)) return false;
  return !isWholeLine || readsAsProse([selected], COMMON_NAMES, false);
}

/** The elements that stand inside a sentence, in HTML, DocBook, TEI and XLIFF. */
const INLINE_TAG =
  /^<\/?(?:a|abbr|b|bd[io]|big|cite|data|del|dfn|em|font|i|img|ins|mark|q|r[pt]|ruby|s|small|span|strike|strong|su[bp]|time|u|wbr|br|emphasis|u?link|xref|quote|hi|ref|tspan|g|x|ph)(?![\w:-])/i;

/** The tags, and whatever else the lexer takes for no text of the excerpt's own language. */
export function* findTags({ text, lines, language }: Excerpt): Generator<Markup> {
  let role: MarkupRole = 'break';
  for (const { pieces } of lines) {
    for (const { kind, start, end, language: id } of pieces) {
      if (kind === 'text' && language.kind === 'markdown') continue;
      if (kind === 'text' && (id === language.id || language.kind !== 'code')) continue;
      if (kind === 'comment') yield { start, end, role: 'unseen' };
      else if (language.kind !== 'markdown') {
        if (text[start] === '<')
          role = INLINE_TAG.test(text.slice(start, start + 12)) ? 'unseen' : 'break';
        else if (text[start] === '{' && kind === 'code' && text[start - 1] !== '=') role = 'word';
        yield { start, end, role };
      }
    }
  }
}
