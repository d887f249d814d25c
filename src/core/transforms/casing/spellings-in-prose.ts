import { applyEdits, type Edit, type Span } from '../../text/edits';
import type { Prose } from '../prose';
import type { Letters } from './letters';
import { applySpellings } from './preserve';

/** The selection's text, in whose prose each phrase has its listed letter case. */
export function withSpellings(prose: Prose, phrases: readonly string[], letters: Letters): string {
  const { text } = prose;
  if (phrases.length === 0) return text;
  const runs: Span[] = [];
  for (const line of prose.lines()) {
    if (!line) continue;
    const last = runs.at(-1);
    if (last && text.slice(last.end, line.start).trim() === '') last.end = line.end;
    else runs.push({ start: line.start, end: line.end });
  }
  const spelled = ({ start, end }: Span): Edit => ({
    start,
    end,
    text: applySpellings(text.slice(start, end), phrases, letters),
  });
  return applyEdits(text, runs.map(spelled));
}
