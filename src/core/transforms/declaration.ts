import type { Literal } from '../languages/literals/places';
import type { LineBreak } from '../text/lines';
import type { Option, OptionTable, Values } from '../options/option';
import type { Surroundings } from './prose/surroundings';

/**
 * What a transform takes when nothing is selected. Outside a literal, the first two take the line.
 * With `lines`, one cursor takes its paragraph and several take a line each, and a selection of
 * several lines takes the whole of them.
 */
export type Scope =
  'literal' | 'literal-content' | 'word' | 'line' | 'lines' | 'paragraph' | ProseScope;

/** The line or the paragraph, but no more of it than a literal at the cursor holds. */
type ProseScope = 'prose-line' | 'prose-paragraph';

/** The options that every transform accepts. */
export interface CommonValues {
  language: string;
  locale: string;
}

/** What the caller knows beyond the text and the options. */
export interface Context {
  /** The line break to write where the transform makes new ones. */
  lineBreak: LineBreak;
  /** The editor cannot hold a carriage return that no line feed follows. */
  canHoldLoneCr: boolean;
  /** The literal that the text lies inside. Its offsets are the document's, not the text's. */
  literal?: Literal;
  /** Where in its document the text lies. The first call lexes the document up to there. */
  surroundings?(): Surroundings;
  /** Unlike the option `quote`, this gives way where the language has no such quote. */
  preferredQuote?: string;
  crlfAsLf: boolean;
  /** Counts escapes that could not be read, so that the user can be told. */
  onLeftAsTyped(count: number): void;
  /** Tells the user something beside the result, in a whole sentence. */
  tell(note: string, prominence?: Prominence): void;
}

/** The editor shows a note in `passing` in the status bar, and one to see `once` once a window. */
export type Prominence = 'passing' | 'once' | 'warning';

/** One of several plausible results, for the user to choose from. */
export interface Alternative {
  label: string;
  /** Options that make the transform give this result. */
  options: Record<string, unknown>;
}

/** All that is known about a transform. Commands, picker, command line and docs derive from it. */
export interface Transform<Table extends OptionTable = Record<string, Option>> {
  id: string;
  title: string;
  /** One line of plain text. */
  description: string;
  /** Other words that people search for. */
  synonyms?: readonly string[];
  /** The key that follows Ctrl+K Ctrl+G. */
  key?: string;
  scope: Scope;
  options?: Table;
  example: { input: string; options?: Record<string, unknown>; output: string };
  /** Whether the picker should put it first for this text, of which it sees only the start. */
  suits?(text: string): boolean;
  /** Its first run loads large tables, so the picker tries it only on a text that it suits. */
  isCostly?: boolean;
  /** Best first. With more than one, the editor asks before it runs the transform. */
  alternatives?(text: string, options: Values<Table> & CommonValues): Alternative[];
  run(text: string, options: Values<Table> & CommonValues, context: Context): string;
  /** Works on several selections as one list, and gives a result for each. Undefined leaves each to `run`. */
  runTogether?(
    texts: readonly string[],
    options: Values<Table> & CommonValues,
  ): string[] | undefined;
}

/** Gives `run` the types of the declared options. */
export function defineTransform<Table extends OptionTable>(transform: Transform<Table>): Transform {
  return transform as Transform;
}
