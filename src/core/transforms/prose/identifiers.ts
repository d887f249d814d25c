// The one answer to which parts of a selection are names: a phrase is one, and code or a list has many.
import { languageOf } from '../../languages';
import type { NameSyntax } from '../../languages/keywords';
import { isBuiltIn, isKeyword, namesOf } from '../../languages/names';
import { applyEdits, type Edit, type Span } from '../../text/edits';
import { splitLines } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import type { Context } from '../declaration';
import { holdsCode } from './code-or-prose';
import {
  type Excerpt,
  excerptOf,
  guessedExcerptOf,
  hasComment,
  isInLiteral,
  isLexed,
} from './excerpt';
import { findListedNames } from './listed-names';

type Change = (name: string) => string;

const ONE_NAME = /^[\w$-]*$/;

/** Changes each name, and leaves keywords, literals, comments, markers and separators. */
export function mapIdentifiers(
  text: string,
  language: string,
  context: Pick<Context, 'surroundings' | 'tell'>,
  change: Change,
): string {
  const code = ONE_NAME.test(text) ? undefined : codeIn(text, language, context);
  if (!code) {
    const names = findListedNames(text, languageOf(language).kind === 'table');
    return applyEdits(text, changed(text, names, change));
  }
  const edits = [...codeEdits(code, change)];
  if (edits.length === 0)
    context.tell('The selection is code, whose keywords, literals and comments stay as they are.');
  return applyEdits(code.text, edits, code.selection);
}

function* changed(text: string, names: Iterable<Span>, change: Change): Generator<Edit> {
  for (const { start, end } of names) yield { start, end, text: change(text.slice(start, end)) };
}

/** Undefined where the selection is only phrases and lists. */
function codeIn(
  text: string,
  id: string,
  { surroundings }: Pick<Context, 'surroundings'>,
): Excerpt | undefined {
  const excerpt = isLexed(languageOf(id)) ? excerptOf(text, id, surroundings?.()) : undefined;
  if (!excerpt || excerpt.selected.every(({ kind }) => kind === 'text')) {
    if (!holdsCode(splitLines(text), namesOf(languageOf(id)), false)) return undefined;
    return guessedExcerptOf(text);
  }
  const { selected, language } = excerpt;
  if (isInLiteral(excerpt) && selected.every(({ kind }) => kind === 'string')) return undefined;
  if (selected.every(({ kind }) => kind === 'comment'))
    return selected.length === 1 || !/^\s*[^\s\w]/.test(text) ? undefined : excerpt;
  // To the lexer an apostrophe opens a literal.
  const hasLiteral = selected.some(
    ({ kind, start }) =>
      kind === 'string' && !/^\w'/.test(excerpt.text.slice(start - 1, start + 1)),
  );
  const isCode =
    hasLiteral || hasComment(excerpt) || holdsCode(splitLines(text), namesOf(language), true);
  return isCode ? excerpt : undefined;
}

const tokens = onFirstUse(() => {
  const part = String.raw`[\p{L}\p{M}\p{N}_]{1,999}`;
  const others = String.raw`#\s*(?:include|import)\b.*|#[a-z]+\b(?<=^\s{0,40}#[a-z]+)|#[\da-fA-F]{3,8}\b|\\\w|\p{N}[\w.]*`;
  return {
    plain: new RegExp(`${others}|(${part})`, 'gu'),
    hyphenated: new RegExp(
      String.raw`${others}|(?<![\w-])--?[a-z][\w-]*|(${part}(?:-(?=\p{L})${part}){0,99})`,
      'gu',
    ),
  };
});

const MEMBER_ACCESS = /^(?:\??\.|::)$/;

function* codeEdits({ text, selected }: Excerpt, change: Change): Generator<Edit> {
  for (const piece of selected) {
    if (piece.kind !== 'code') continue;
    const language = languageOf(piece.language);
    const syntax = namesOf(language);
    const hasHyphens = syntax.hasHyphens || syntax.runsBareWords || language.kind !== 'code';
    const code = text.slice(piece.start, piece.end);
    let builtInEnd = -Infinity;
    for (const { 1: name, index } of code.matchAll(tokens()[hasHyphens ? 'hyphenated' : 'plain'])) {
      if (name === undefined) continue;
      const isMember = (from: number): boolean =>
        index - from <= 2 && MEMBER_ACCESS.test(code.slice(from, index));
      if (isMember(builtInEnd) || (isBuiltIn(name, syntax) && code[index - 1] !== '.'))
        builtInEnd = index + name.length;
      else if (!isKeyword(name, syntax) && !/^__.*__$/.test(name)) {
        const start = piece.start + index;
        yield { start, end: start + name.length, text: changeInCode(name, syntax, change) };
      }
    }
  }
}

/** `class_` keeps its underscore, and `Default` its capital, since a keyword is no name. */
function changeInCode(name: string, syntax: NameSyntax, change: Change): string {
  let end = name.length;
  while (name[end - 1] === '_') end--;
  const result = end === 0 ? name : change(name.slice(0, end)) + name.slice(end);
  return isKeyword(result, syntax) ? name : result;
}
