import { describeCharacter, formatCodePoint } from '../text/character-names';
import { counted } from '../text/counted';
import type { Span } from '../text/edits';
import type { Severity } from './finding';
import type { Line } from './line';
import type { Problem } from './rules/rule';

/** A longer run is one finding: more would say nothing new, and millions would fill the memory. */
const MAX_SEPARATE_UNITS = 32;

/** With these, most sessions never unpack the table of all names. */
export const EVERYDAY_NAMES: Readonly<Record<string, string>> = {
  '\u0000': 'NULL',
  '\u001b': 'ESCAPE',
  '\u00a0': 'NO-BREAK SPACE',
  '\u00ad': 'SOFT HYPHEN',
  '\u2002': 'EN SPACE',
  '\u2003': 'EM SPACE',
  '\u2009': 'THIN SPACE',
  '\u200a': 'HAIR SPACE',
  '\u200b': 'ZERO WIDTH SPACE',
  '\u200c': 'ZERO WIDTH NON-JOINER',
  '\u200d': 'ZERO WIDTH JOINER',
  '\u200e': 'LEFT-TO-RIGHT MARK',
  '\u200f': 'RIGHT-TO-LEFT MARK',
  '\u2013': 'EN DASH',
  '\u2014': 'EM DASH',
  '\u2018': 'LEFT SINGLE QUOTATION MARK',
  '\u2019': 'RIGHT SINGLE QUOTATION MARK',
  '\u201c': 'LEFT DOUBLE QUOTATION MARK',
  '\u201d': 'RIGHT DOUBLE QUOTATION MARK',
  '\u2028': 'LINE SEPARATOR',
  '\u202a': 'LEFT-TO-RIGHT EMBEDDING',
  '\u202c': 'POP DIRECTIONAL FORMATTING',
  '\u202f': 'NARROW NO-BREAK SPACE',
  '\u2060': 'WORD JOINER',
  '\u3000': 'IDEOGRAPHIC SPACE',
  '\ufe0f': 'VARIATION SELECTOR-16',
  '\ufeff': 'ZERO WIDTH NO-BREAK SPACE',
};

/** Findings about the same character share one string. */
const descriptions = new Map<string, string>();

/** What a rule has to say about a run of characters. */
export interface Verdict {
  /** Reads on from a character's name, and starts with the space: " is invisible." */
  remark: string;
  /** What to put in place of each character. */
  replacement?: string;
  safe?: boolean;
  severity?: Severity;
}

/** "U+00A0 NO-BREAK SPACE". */
export function nameOf(character: string): string {
  let description = descriptions.get(character);
  if (description === undefined) {
    const codePoint = character.codePointAt(0)!;
    const name = EVERYDAY_NAMES[character];
    description = name ? `${formatCodePoint(codePoint)} ${name}` : describeCharacter(codePoint);
    descriptions.set(character, description);
  }
  return description;
}

/** One problem for each character of a run, or one for the whole of a long run. */
export function characterProblems(line: Line, run: Span, verdict: Verdict): Problem[] {
  const { remark, replacement, safe, severity } = verdict;
  if (run.end - run.start > MAX_SEPARATE_UNITS) {
    const count = countCodePoints(line, run);
    const more = ` The run is ${counted(count, 'character')} long.`;
    const message = nameOf(line.characterAt(run.start)) + remark + more;
    return [{ ...run, message, replacement: replacement?.repeat(count), safe, severity }];
  }
  const problems: Problem[] = [];
  for (let start = run.start; start < run.end;) {
    const character = line.characterAt(start);
    const end = start + character.length;
    problems.push({ start, end, message: nameOf(character) + remark, replacement, safe, severity });
    start = end;
  }
  return problems;
}

export function countCodePoints({ text }: Line, { start, end }: Span): number {
  let count = 0;
  for (let i = start; i < end; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
