// What a dialect file declares. The lexer, the reader and the writer all work from it.
import type { Language } from '../../language';
import type { Grammar, TokenRule } from '../../lexer/grammar';
import type { Escapes } from './escapes';

export type FormName = 'plain' | 'raw' | 'multiline';

/** The rules of the literals that start with one opening delimiter. */
export interface Form {
  /** For messages: "a raw string". */
  name: string;
  /** With its prefix. */
  open: string;
  close: string;
  /** A pattern for the end, where more than `close` makes one. */
  closer?: string;
  /** The part of `open` that gives the type, such as `b` or `$`, which a rewrite keeps. */
  prefix?: string;
  /** It can hold line breaks as typed. */
  spansLines?: boolean;
  /** A line break cannot be typed in it, even if it spans lines. */
  escapesLines?: boolean;
  /** What stands before and after a typed line break that is to be one in the value too. */
  wrapsLines?: readonly [before: string, after: string];
  /** A CRLF that is typed in it stays one. Most languages read it as LF. */
  keepsCr?: boolean;
  /** Absent where a backslash is an ordinary character. */
  escapes?: Escapes;
  /** Spellings without a backslash, each with its character. The first for a character is written. */
  pairs?: readonly (readonly [spelling: string, character: string])[];
  /** The characters of `pairs` that are written so only where `special` matches. */
  seldomPaired?: string;
  /** Matches each single character that needs an escape. By default, the closing quote. */
  special?: RegExp;
  /** What it cannot hold as typed. */
  forbidden?: RegExp;
  /** It holds bytes, and only ASCII can be typed in it. */
  isBytes?: boolean;
  /** Only ASCII is written in it. */
  isAscii?: boolean;
  /** It holds one character, of this size. */
  character?: 'byte' | 'unit' | 'code point';
  /** It is not an ordinary string, so no other form can stand in its place. */
  isFixed?: boolean;
  /** Though fixed, it cannot be taken for anything else when it is selected. */
  isDistinct?: boolean;
  /** Interpolated code goes on after a closing bracket, as in Perl's `$rows[0][1]`. */
  chainsSubscripts?: boolean;
  /** For the lexer: interpolation, and whatever else it must step over. */
  rules?: readonly TokenRule[];
  layout?: Layout;
  /** What the language does to the content before it reads escapes. */
  prepare?(content: string): string;
  /** Respells the runs of characters that a compiler would misread in written content. */
  protect?(written: string): string;
}

/** How a literal's lines differ from its value's. */
export interface Layout {
  /** In a block, matches the rest of the opener's line, which is no part of the value. */
  opening?: RegExp;
  /** A value of one line may start right after the opener. */
  isOpeningOptional?: boolean;
  /** The indentation that each line loses. */
  margin?(content: string): string;
  /** A line of only white space loses no indentation. */
  keepsBlankLines?: boolean;
  /** The indentation of a new literal's lines, where they must have some. */
  newMargin?: string;
  /** What the closer's line takes with it: its indentation, or the line break before that too. */
  closerTakes?: 'indentation' | 'line break';
  /** Space at the end of a line is dropped. */
  trimsLines?: boolean;
  /** A line break reads as a space, and an empty line as a line break. */
  folds?: boolean;
  /** Keeps in written content what the layout would drop. `newLine` breaks and indents a line. */
  protect?(written: string, newLine: string): string;
}

/** A way to write a new literal. */
export interface Style {
  form: FormName;
  quote: string;
  /** The opener, where it is more than the quote. It may depend on the value. */
  open?: string | ((value: string) => string);
  /** The prefix of a new literal. One that is rewritten keeps its own. */
  prefix?: string;
  /** Convert Literal steps through these when it has no option. */
  cycles?: boolean;
}

/** A language whose literals we can read and write. */
export interface Dialect extends Language {
  /** For messages. */
  name: string;
  formOf(opener: string): Form;
  /** Lexes a selection on its own, where a file does not start in code. */
  fragmentGrammar?: Grammar;
  /** How text outside a literal is read, where the common escapes would clash with its own. */
  looseForm?: Form;
  /** Best first. */
  styles: readonly Style[];
  /** What opens a character literal, where the language has them. */
  characterQuote?: string;
  /** An array as `[open, separator, close]`. By default, square brackets and commas. */
  array?: readonly [string, string, string];
  /** The operator that joins strings. By default, `+`. Empty where there is none. */
  concatenation?: string;
  /** Matches the end of code that takes the next literal before a concatenation can. */
  bindsLiteral?: RegExp;
  /** Literals with only this between them are one. */
  joinsNeighbours?: RegExp;
  /** A character literal can be added to a string. */
  addsCharacters?: boolean;
  /** A placeholder of a format string. By default, .NET's. */
  placeholder?: RegExp;
  /** What else needs a backslash in a regular expression, because of how the language writes one. */
  regexSpecial?: RegExp;
}
