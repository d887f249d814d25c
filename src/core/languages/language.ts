// All that is known about a language. Nothing else compares language ids.
import type { NameSyntax } from './keywords';
import type { Grammar } from './lexer/grammar';
import type { ProseSyntax } from './prose-syntax';

/**
 * `markup` is text between tags, and a `template` mixes that with code. A `table` is all values.
 * Of an `unknown` language we cannot even tell whether it is code.
 */
export type LanguageKind =
  'code' | 'prose' | 'markdown' | 'markup' | 'template' | 'table' | 'diff' | 'unknown';

/** Its lists of names are separated by white space. */
export interface Language {
  /** VS Code's id. */
  id: string;
  /** Other ids of languages that are written in the same way. */
  aliases?: string;
  /** What people write after a code fence, besides the id. */
  fences?: string;
  /** The files that VS Code gives this id: endings such as `.c`, whole names, and `name.*`. */
  files?: string;
  /** Its names in GitHub Linguist, which knows more files and the interpreters. */
  linguist?: readonly string[];
  kind: LanguageKind;
  grammar: Grammar;
  /** The grammar tells code from literals exactly, rather than by a guess. */
  lexesCode?: boolean;
  /** The usual one first. An ellipsis stands for a block comment's text, as in `<!--…-->`. */
  comments?: readonly string[];
  newComments?: CommentPlacement;
  prose?: ProseSyntax;
  /** Its keywords, and how its names are written. */
  names?: NameSyntax;
  /** Its unquoted values are often commands, in which a curly quote or a dash is a mistake. */
  holdsCommands?: boolean;
  /** Programs read or write it, and it runs nothing. */
  isData?: boolean;
  /** It reads U+FEFF as white space, which beside one of these words parts two tokens. */
  keywordsPartedByBom?: string;
}

/** Where a new comment would change what a file means, beyond what the lexer can tell. */
export interface CommentPlacement {
  /** Comments belong to the layout, so that any new one can change it. */
  isFragile?: boolean;
  isUnindented?: boolean;
  /** What ends a line that the next one continues. By default, a backslash. */
  continuation?: string;
  /** The comments that may go on a line of their own above `line`. By default, the usual one. */
  above?(line: string, previous: string): readonly string[];
  /** The column at which a comment may follow the line's text, if there is one. */
  after?(line: string): number | undefined;
  /**
   * Set where the grammar does not know comments. One then goes above any line but those of a
   * verbatim block, whose ends this matches, with "begin" or "end" as its group.
   */
  verbatimBlock?: RegExp;
}

export interface CommentSyntax {
  open: string;
  /** Empty for a line comment. */
  close: string;
}

export function commentSyntax(spelling: string): CommentSyntax {
  const [open = '', close = ''] = spelling.split('…');
  return { open, close };
}

export function namesIn(list: string = ''): string[] {
  return list.match(/\S+/g) ?? [];
}
