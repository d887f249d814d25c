import {
  initialState,
  LEXED_AT_ONCE,
  type LexerState,
  lexInSteps,
  lexLine,
  sameState,
} from '../../languages/lexer';
import type { Steps } from '../../text/steps';
import { IGNORE_FILE, IGNORE_NEXT_LINE } from './check-line';
import { mayBeDamaged } from './sieve';
import type { CheckedScanOptions, FileOptions } from '../file-options';
import type { Finding } from '../finding';
import { Line } from '../rules/judging/line';
import type { Surroundings } from '../rules/judging/surroundings';
import { checkScanOptions } from './scan-options';
import { checkGently } from './warm-up';

/** What the lines before tell about a line. Immutable. */
export interface ScanState {
  readonly lexer: LexerState;
  /** Only the first line may start with a byte-order mark. */
  readonly isFirstLine: boolean;
  /** The line before holds the marker that turns off this one. */
  readonly isIgnored: boolean;
}

export interface LineResult {
  /** Offsets count from the start of the line. */
  findings: readonly Finding[];
  state: ScanState;
  /** The line holds the marker that turns off the whole file. */
  ignoresFile: boolean;
}

/** Scans a line at a time, so that an editor can resume anywhere. */
export interface LineScanner {
  options: CheckedScanOptions;
  initialState: ScanState;
  scanLine(
    line: string,
    state: ScanState,
    file: Omit<Surroundings, 'isExample'>,
  ): Steps<LineResult>;
}

const NO_FINDINGS: readonly Finding[] = [];

export function sameScanState(one: ScanState, other: ScanState): boolean {
  return (
    one.isFirstLine === other.isFirstLine &&
    one.isIgnored === other.isIgnored &&
    sameState(one.lexer, other.lexer)
  );
}

/** Refuses wrong options with a `TransformError`. `head` is the start of the text. */
export function createLineScanner(given: FileOptions, head?: string): LineScanner {
  const options = checkScanOptions(given, head);
  const marks = (text: string, marker: string): boolean =>
    !options.noInlineIgnores && text.includes(marker);
  return {
    options,
    initialState: { lexer: initialState(options.language), isFirstLine: true, isIgnored: false },
    *scanLine(text, state, { lineAt, fileHas }) {
      const { regions, state: lexer } =
        text.length > LEXED_AT_ONCE
          ? yield* lexInSteps(text, state.lexer)
          : lexLine(text, state.lexer);
      const next = { lexer, isFirstLine: false, isIgnored: marks(text, IGNORE_NEXT_LINE) };
      let findings = NO_FINDINGS;
      if (!state.isIgnored && mayBeDamaged(text)) {
        const isExample = (): boolean => state.lexer.frame.mode.isExample === true;
        const around = { lineAt, fileHas, isExample };
        findings = yield* checkGently(
          new Line(text, state.isFirstLine, options, () => regions, around),
        );
      }
      // An editor keeps these for every line, so equal ones are shared.
      return {
        findings: findings.length > 0 ? findings : NO_FINDINGS,
        state: sameScanState(state, next) ? state : next,
        ignoresFile: marks(text, IGNORE_FILE),
      };
    },
  };
}
