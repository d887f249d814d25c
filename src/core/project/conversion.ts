// Whether one file can be turned into UTF-8, and what it then holds. In doubt it stays as it is.
import { isShownBy } from '../checks/rules/judging/surroundings';
import { canEncode, type Encoding, UTF_8 } from '../charsets/code-pages';
import { declaredEncoding } from '../charsets/declared-encoding';
import { decodeFile, encodeFile, type TextFile } from '../charsets/decode-file';
import { type Candidate, detectEncoding } from '../charsets/detect-encoding';
import { holdsUtf8 } from '../charsets/holds-utf8';
import { declareUtf8 } from '../charsets/redeclare';
import { SAMPLE_BYTES } from '../charsets/sniff';
import { countsBeyondAscii, isSigned } from '../checks/fixing/hazards/counted-bytes';
import { profileOf } from '../checks/fixing/role';
import { languageOf } from '../languages';
import { splitLines } from '../text/lines';
import { configure, type Subject } from './configure';
import { looseText, sameBytes } from './pipeline';

/** Windows, Java and mail programs do not take these for UTF-8. */
const READ_IN_LEGACY_ENCODING = /\.(?:bat|cmd|ps[md]?1|vbs|reg|rc|inf|rtf|properties|eml|mbox)$/i;
const TELLS_DATABASE = /^(?:\/\*!\d+ )?SET (?:NAMES|client_encoding ?=) ?'?(?!utf)\w/i;
const MIXED = 'part of it is UTF-8, or it is damaged';

export interface Reading extends Candidate {
  /** The file in UTF-8. */
  converted: Uint8Array;
}

export type Conversion =
  | { kind: 'unwanted' | 'binary' | 'utf8' }
  | { kind: 'sure'; reading: Reading }
  | { kind: 'unsure'; readings: Reading[] }
  /** `isByDesign`: the file is meant to be as it is. */
  | { kind: 'left'; reason: string; isByDesign: boolean };

export interface Clues {
  /** What the user says that the encoding is. */
  from?: Encoding;
  neighbours?: readonly Encoding[];
}

export function conversionOf(bytes: Uint8Array, subject: Subject, clues: Clues): Conversion {
  const { from, neighbours } = clues;
  const start = looseText(bytes.subarray(0, SAMPLE_BYTES));
  const { isWanted, encoding, options, mistake } = configure(subject, start);
  if (mistake) throw mistake;
  if (!isWanted) return { kind: 'unwanted' };
  const asIs = decodeFile(bytes);
  if (asIs.kind === 'text' && asIs.encoding.id === UTF_8.id) return { kind: 'utf8' };
  if (asIs.kind === 'binary' && (!from || decodeFile(bytes, from).kind === 'binary')) return asIs;

  if (encoding && !encoding.id.startsWith('utf8'))
    return byDesign(`a setting fixes its encoding as ${encoding.label}`);
  const { role, language } = profileOf(options, start);
  const isInsistedOn = subject.isNamed === true && from !== undefined;
  const purpose = isInsistedOn ? undefined : reasonToStay(role(), options.path);
  if (purpose) return byDesign(purpose);

  const found = from && asIs.kind !== 'text' ? named(bytes, from) : detected(bytes, neighbours);
  if (typeof found === 'string') return { kind: 'left', reason: found, isByDesign: false };
  const { kind } = languageOf(language);
  const isMarkup = kind === 'code' || kind === 'unknown' ? undefined : HAS_TAGS.includes(kind);
  const readings: Reading[] = [];
  for (const candidate of found.candidates) {
    const file = decodeFile(bytes, candidate.encoding);
    if (file.kind !== 'text' || !convertsBack(file, bytes)) continue;
    const dependent = isInsistedOn ? undefined : whatCountsOnBytes(file.text);
    if (dependent) return byDesign(dependent);
    const text = declareUtf8(file.text, isMarkup);
    const converted = encodeFile({ kind: 'text', text, encoding: UTF_8, hasBom: false });
    readings.push({ ...candidate, converted });
  }
  const [best] = readings;
  const likeliest = found.candidates[0]!.encoding;
  if (!best) {
    const reason = `read as ${likeliest.label}, it would not convert back to the same bytes`;
    return { kind: 'left', reason, isByDesign: false };
  }
  const isSure = found.isSure && best.encoding === likeliest;
  return isSure ? { kind: 'sure', reading: best } : { kind: 'unsure', readings };
}

const HAS_TAGS = ['markup', 'template'];

/** The candidates, of which there is at least one, or why there is none. */
type Found = { candidates: readonly Candidate[]; isSure: boolean } | string;

function detected(bytes: Uint8Array, neighbours: Clues['neighbours']): Found {
  const detection = detectEncoding(bytes, { declared: declaredEncoding(bytes), neighbours });
  if (detection.isMixed) return MIXED;
  return detection.candidates.length > 0 ? detection : 'it is valid in no encoding that was tried';
}

function named(bytes: Uint8Array, encoding: Encoding): Found {
  const file = decodeFile(bytes, encoding);
  if (file.kind === 'binary' || holdsUtf8(bytes, encoding)) return MIXED;
  if (file.kind === 'invalid') return file.reason.replace(/^B/, 'b').replace(/\.$/, '');
  const sample = /[^\r\n]{0,40}[^\0-\x7f][^\r\n]{0,40}/.exec(file.text.slice(0, SAMPLE_BYTES));
  return { candidates: [{ encoding, sample: sample?.[0].trim() ?? '' }], isSure: true };
}

function byDesign(reason: string): Conversion {
  return { kind: 'left', reason, isByDesign: true };
}

function reasonToStay(role: string, path: string = ''): string | undefined {
  if (role === 'fixture') return 'test fixture';
  if (role === 'diff') return 'a patch must match its file';
  return READ_IN_LEGACY_ENCODING.test(path) ? 'what reads it may not expect UTF-8' : undefined;
}

function whatCountsOnBytes(text: string): string | undefined {
  const lines = splitLines(text);
  if (lines.some((line) => isShownBy(line, isSigned))) return 'the file is signed';
  if (lines.some(countsBeyondAscii)) return 'its length is counted';
  return lines.some((line) => TELLS_DATABASE.test(line))
    ? 'it tells a database its encoding'
    : undefined;
}

function convertsBack(file: TextFile, bytes: Uint8Array): boolean {
  return canEncode(file.text, file.encoding) && sameBytes(encodeFile(file), bytes);
}
