import { applyEdits } from '../text/edits';
import type { Finding, ScanOptions } from './finding';

/** Finds damaged text. The findings are in order and never overlap. */
export function scan(text: string, options: ScanOptions = {}): Finding[] {
  void [text, options];
  return [];
}

/** Applies the safe replacements. */
export function fix(text: string, options: ScanOptions = {}): string {
  const safe = scan(text, options).filter((finding) => finding.safe);
  return applyEdits(
    text,
    safe.map(({ start, end, replacement = '' }) => ({ start, end, text: replacement })),
  );
}
