export type Severity = 'error' | 'warning' | 'information' | 'hint';

export interface Finding {
  rule: string;
  /** Offsets count UTF-16 units. */
  start: number;
  end: number;
  message: string;
  severity: Severity;
  replacement?: string;
  /** No reasonable author meant this text, so `replacement` may be applied in bulk. */
  safe: boolean;
  /** Why a fix that its rule calls safe is not, in a few words: "test fixture". */
  reason?: string;
}

export interface ScanOptions {
  /** A VS Code language id. By default, the one that `path` implies, or else `plaintext`. */
  language?: string;
  /** The file's path from the root of its project, which tells what the file is for. */
  path?: string;
  /** The encoding that the text will be saved in. */
  encoding?: string;
  /** Characters, `U+XXXX` code points and `a-z` ranges that are never flagged. */
  allowedCharacters?: string;
  rules?: Record<string, Severity | 'off'>;
}
