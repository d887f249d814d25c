// Text whose length or hash is written down elsewhere in its file.
import { lastStartingBy, type Span } from '../../../text/edits';
import type { Line } from '../../rules/judging/line';
import type { FileFact } from '../../rules/judging/surroundings';
import type { Hazard } from './hazard';

/** A quote, also as SQL, JSON, CSV, XML and URLs escape it. */
const QUOTE = String.raw`(?:\\{0,7}"{1,2}|&quot;|&#0?34;)`;
/** How PHP serializes a string, `s:5:"title";`, or an object that writes its own text. */
const OPENER = new RegExp(
  String.raw`(?<![A-Za-z])(?:s:(\d{1,9}):${QUOTE}|${QUOTE}:(\d{1,9}):\{(?![is]:))`,
  'g',
);
const CLOSER = new RegExp(String.raw`${QUOTE};|\}`, 'g');
const STRING_CLOSER = new RegExp(`${QUOTE};`, 'g');

/** A span ends at infinity if its string goes on in the next line. */
function serializedStrings(text: string): Span[] {
  const spans: Span[] = [];
  for (let from = 0; from < text.length; from = spans.at(-1)!.end) {
    OPENER.lastIndex = from;
    const opener = OPENER.exec(text);
    if (!opener) break;
    const start = OPENER.lastIndex;
    // Escapes, and garbling after the count was taken, make the text longer than its count.
    const closer = opener[1] === undefined ? CLOSER : STRING_CLOSER;
    closer.lastIndex = afterBytes(text, start, Number(opener[1] ?? opener[2]));
    spans.push({ start, end: closer.exec(text)?.index ?? unclosedEnd(text) });
  }
  return spans;
}

/** A count that is too high, as after an earlier repair, leaves a string that did close. */
function unclosedEnd(text: string): number {
  return /";\}/.test(text.slice(-100)) ? text.length : Infinity;
}

function afterBytes(text: string, start: number, bytes: number): number {
  let end = start;
  for (let left = bytes; left > 0 && end < text.length; end++) {
    const unit = text.charCodeAt(end);
    left -= unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
  }
  return end;
}

export const countsAcrossLines: FileFact = {
  sign: /:\d{1,9}:/,
  confirm: (line) => line.includes('s:') && serializedStrings(line).at(-1)?.end === Infinity,
};

/** Another encoding gives such a string another length. */
export function countsBeyondAscii(line: string): boolean {
  const isAffected = ({ start, end }: Span): boolean =>
    end === Infinity || /[^\0-\x7f]/.test(line.slice(start, end));
  return line.includes('s:') && serializedStrings(line).some(isAffected);
}

/** Saved HTTP and Subversion dumps. */
export const statesLength: FileFact = {
  sign: /Content-Length:/i,
  confirm: (line) => /^(?:Text-|Prop-)?Content-Length: *\d+$/i.test(line),
};

const SIGNATURE =
  /^(?:-----BEGIN PGP SIGNED MESSAGE-----|DKIM-Signature: |\W+ SIG \W+ Begin signature block)/;

export const isSigned: FileFact = {
  sign: /PGP SIGNED|DKIM-Signature|Begin signature/,
  confirm: (line) => SIGNATURE.test(line),
};

const stringsOf = ({ text }: Line): Span[] => serializedStrings(text);

export const countedBytes: Hazard = (line, { start, end }) => {
  const { fileHas } = line.surroundings;
  if (fileHas(isSigned)) return 'the file is signed';
  const strings = line.once(stringsOf);
  const isCounted =
    (strings[lastStartingBy(strings, end - 1)]?.end ?? 0) > start ||
    fileHas(countsAcrossLines) ||
    (fileHas(statesLength) && ['prose', 'unknown'].includes(line.languageAt(start).kind));
  return isCounted ? 'its length is counted' : undefined;
};
