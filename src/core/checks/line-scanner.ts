import { initialState, type LexerState, sameState } from '../syntax/lexer';
import type { Finding, ScanOptions } from './finding';

/** All that one line's findings depend on besides the line itself. Immutable. */
export interface ScanState {
  readonly lexer: LexerState;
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
  initialState: ScanState;
  scanLine(line: string, state: ScanState): LineResult;
}

export function sameScanState(one: ScanState, other: ScanState): boolean {
  return sameState(one.lexer, other.lexer);
}

export function createLineScanner(options: ScanOptions): LineScanner {
  return {
    initialState: { lexer: initialState(options.language ?? 'plaintext') },
    scanLine: (line, state) => ({ findings: [], state, ignoresFile: false }),
  };
}
