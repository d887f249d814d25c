import { escapeInPlace } from '../../../core/checks/fixing/escape-in-place';
import type { LineFinding } from '../../../core/checks/scanning/live-scan';
import { excerpt } from '../../../core/text/quoted';
import type { LiveDocument } from '../live-document';
import { rangeOf } from '../problems';
import { replaceRange } from './apply-to-document';
import type { Fix } from './fix';

export function writeAsEscape(
  { document, scan }: LiveDocument,
  found: LineFinding,
): Fix | undefined {
  const escape = escapeInPlace(scan, found);
  if (escape === undefined) return undefined;
  const run = replaceRange(document, rangeOf(found), escape);
  return { title: `Write as an escape: ${excerpt(escape, 40)}`, run };
}
