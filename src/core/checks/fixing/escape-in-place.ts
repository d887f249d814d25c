import { findPlaces } from '../../languages/literals/places';
import { insertInto } from '../../languages/literals/writing/seam';
import { languageOf } from '../../languages/index';
import { lexLine, sameState } from '../../languages/lexer';
import { TransformError } from '../../text/transform-error';
import type { LineFinding, LiveScan } from '../scanning/live-scan';

const IN_ASCII = { ascii: true, lineBreak: '\n', crlfAsLf: false, canHoldLoneCr: false } as const;

/** The finding's text as escapes, if it lies in a string literal that would keep its value. */
export function escapeInPlace(scan: LiveScan, { line, finding }: LineFinding): string | undefined {
  const { text } = scan.source.lineAt(line);
  const { regions } = lexLine(text, scan.stateBefore(line).lexer);
  const region = regions.find(({ end }) => end > finding.start);
  if (region?.kind !== 'string' || !languageOf(region.language).lexesCode) return undefined;

  const lead = leadUpTo(scan, line);
  const span = { start: lead.length + finding.start, end: lead.length + finding.end };
  const literal = findPlaces(lead + text, scan.stateBefore(0).lexer.language, [span])[0]!.inside;
  if (!literal?.seam || literal.seam.holes.length > 0) return undefined;
  try {
    const escape = insertInto(literal.seam.selected, literal.form, literal.seam, IN_ASCII);
    return /^[ -~]+$/.test(escape) ? escape : undefined;
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}

/** The lines before this one, from the nearest that can be read as if it started the file. */
function leadUpTo(scan: LiveScan, line: number): string {
  const lines: string[] = [];
  const atTop = scan.stateBefore(0).lexer;
  for (let first = line; !sameState(scan.stateBefore(first).lexer, atTop); first--)
    lines.push(`${scan.source.lineAt(first - 1).text}\n`);
  return lines.reverse().join('');
}
