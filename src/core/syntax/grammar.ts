// What a language's table is made of: modes, each a list of rules.
import type { Form } from '../literals/forms/form';
import { onFirstUse } from '../on-first-use';
import type { LineLexer } from './line-lexer';

/** `text` is prose: plain text, Markdown outside its code fences, the text between markup tags. */
export type RegionKind = 'code' | 'comment' | 'string' | 'text';

export interface Rule {
  /** Sees one line. It has no flags and no capturing group. */
  pattern: RegExp | string;
  /** Without this, the token is only stepped over. */
  act?(lexer: LineLexer, token: string): void;
}

interface ModeTraits {
  endsWithLine?: boolean;
  /** Tells that two modes, each made for a delimiter, are the same. */
  key?: string;
  /** Set where the mode is the inside of a literal. */
  form?: Form;
}

export interface Mode extends ModeTraits {
  /** The kind of whatever no rule marks. */
  kind: RegionKind;
  /** `tokens` has a group for each rule. The leftmost match wins, and then the first rule. */
  table(): { rules: readonly Rule[]; tokens: RegExp };
}

export interface Grammar {
  root: Mode;
  /** Whether the code that ends at `last` is an operand, so that a `/` after it divides. */
  endsValue?(line: string, last: number): boolean;
}

/** The rules are made on first use, so that modes can refer to each other. */
export function mode(
  kind: RegionKind,
  makeRules: () => readonly Rule[],
  traits?: ModeTraits,
): Mode {
  const table = onFirstUse(() => {
    const rules = makeRules();
    const groups = rules.map(({ pattern }) => `(${sourceOf(pattern)})`);
    return { rules, tokens: new RegExp(groups.join('|') || '[]', 'g') };
  });
  const { endsWithLine, key, form } = traits ?? {};
  return { kind, table, endsWithLine, key, form };
}

function sourceOf(pattern: RegExp | string): string {
  return typeof pattern === 'string' ? pattern : pattern.source;
}

/** The rule that a match of a mode's `tokens` belongs to. */
export function ruleOf(rules: readonly Rule[], match: RegExpExecArray): Rule {
  let group = 1;
  while (match[group] === undefined) group++;
  return rules[group - 1]!;
}

/** A pattern that matches just this text. */
export function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

const MAX_REMEMBERED = 500;

/** Remembers what was made for each delimiter. Documents invent them, so the memory is bounded. */
export function perDelimiter<Made>(make: (delimiter: string) => Made): (delimiter: string) => Made {
  const remembered = new Map<string, Made>();
  return (delimiter) => {
    let made = remembered.get(delimiter);
    if (made === undefined) {
      if (remembered.size === MAX_REMEMBERED) remembered.clear();
      remembered.set(delimiter, (made = make(delimiter)));
    }
    return made;
  };
}
