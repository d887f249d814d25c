import { describeCharacter } from '../../../text/character-names';
import { counted } from '../../../text/counted';
import type { Span } from '../../../text/edits';
import type { Severity } from '../../finding';
import type { Line } from './line';
import type { Problem } from '../rule';

/** A longer run is one finding: more would say nothing new, and millions would fill the memory. */
const MAX_SEPARATE_UNITS = 32;

/** Findings that say the same share one string, since there may be millions. */
const messages = new Map<string, string>();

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
  return describeCharacter(character.codePointAt(0)!);
}

function messageOf(character: string, remark: string): string {
  const key = character + remark;
  if (!messages.has(key)) messages.set(key, nameOf(character) + remark);
  return messages.get(key)!;
}

/** One problem for each character of a run, or one for a long run, judged by its first. */
export function characterProblems(
  line: Line,
  run: Span,
  verdict: Verdict | ((character: string) => Verdict),
): Problem[] {
  const problemAt = (start: number): Problem => {
    const character = line.characterAt(start);
    const { remark, replacement, safe, severity } =
      typeof verdict === 'function' ? verdict(character) : verdict;
    const message = messageOf(character, remark);
    return { start, end: start + character.length, message, replacement, safe, severity };
  };
  const first = problemAt(run.start);
  if (run.end - run.start > MAX_SEPARATE_UNITS) {
    const count = countCodePoints(line, run);
    const message = `${first.message} The run is ${counted(count, 'character')} long.`;
    return [{ ...first, ...run, message, replacement: first.replacement?.repeat(count) }];
  }
  const problems = [first];
  while (problems.at(-1)!.end < run.end) problems.push(problemAt(problems.at(-1)!.end));
  return problems;
}

export function countCodePoints({ text }: Line, { start, end }: Span): number {
  let count = 0;
  for (let i = start; i < end; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}
