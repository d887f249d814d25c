// The one place that says which encoding some bytes have.
import { loadIconv, onFirstUse } from '../text/on-first-use';
import { TransformError } from '../text/transform-error';
import { isSingleByte } from './byte-table';
import { canEncode, decode, encode, type Encoding, findEncoding } from './code-pages';
import { decodeFile } from './decode-file';
import { SUPERSETS } from './double-byte-table';
import { holdsUtf8 } from './holds-utf8';
import { legacyPages } from './legacy-pages';
import { costOf } from './plausibility/model';
import { oddnessOf } from './plausibility/oddness';
import {
  anyLanguage,
  costsByLanguage,
  costWith,
  type Expectation,
  fitOf,
} from './plausibility/text-cost';
import { tellingLines } from './telling-lines';

/** The bits in favour of the encoding that a file names, and of one that all its neighbours have. */
const FAVOUR = { declared: 14, neighbours: 10 };
/** The bits against an encoding that is only tried because of a hint. */
const UNLISTED_RARITY = 10;
/** The best must lead any other reading by this many bits. */
const SURE_LEAD = 9;
/** Hardly any real text is odder. */
const ODDEST_TEXT = 15;
/** A reading further behind is not worth showing. */
const FARTHEST_CANDIDATE = 40;
const MOST_CANDIDATES = 5;
/** The general model is quick, and picks those within this much of its best for a closer look. */
const SHORTLIST = { bits: 60, share: 0.08 };
const SAMPLE_LENGTH = 80;

export interface Hints {
  /** What the file says of itself; see `declaredEncoding`. */
  declared?: Encoding;
  /** The encodings of files nearby, one entry a file. Those in UTF-8 or ASCII say nothing. */
  neighbours?: readonly Encoding[];
}

export interface Candidate {
  encoding: Encoding;
  /** A line as it reads in this encoding: one that the candidates differ in, if there is one. */
  sample: string;
}

export interface Detection {
  /** The best first. All of the bytes are valid in each, and no two give the same text. */
  candidates: Candidate[];
  /** The first is right, and its text converts back to exactly these bytes. Worked out when first read. */
  readonly isSure: boolean;
  /** Some of it is UTF-8 and some is not, so no one encoding is right. Worked out when first read. */
  readonly isMixed: boolean;
}

interface Ranked {
  encoding: Encoding;
  cost: number;
  /** See `fitOf`. */
  fit: number;
  lines: string;
}

/** ASCII counts as UTF-8. Binary data has no candidates. */
export function detectEncoding(bytes: Uint8Array, hints: Hints = {}): Detection {
  const file = decodeFile(bytes);
  if (file.kind === 'binary') return { candidates: [], isSure: false, isMixed: false };
  // Other encodings seldom make valid UTF-8 by chance.
  if (file.kind === 'text') {
    const candidates = [{ encoding: file.encoding, sample: sampleOf(file.text, []) }];
    return { candidates, isSure: true, isMixed: false };
  }
  if (file.hasBom) return { candidates: [], isSure: false, isMixed: true };

  const ranked = distinctAndValid(rank(tellingLines(bytes), hints), bytes);
  const [best, next] = ranked;
  const isMixed = onFirstUse(() => holdsUtf8(bytes, best?.encoding));
  const leads = best !== undefined && (next?.cost ?? Infinity) - best.cost >= SURE_LEAD;
  const isSure = onFirstUse(
    () =>
      leads &&
      (best.encoding.id === hints.declared?.id || isRunningText(best)) &&
      !isMixed() &&
      convertsBack(bytes, best.encoding),
  );
  return {
    candidates: ranked.map(({ encoding, lines }) => ({
      encoding,
      sample: sampleOf(
        lines,
        ranked.slice(0, 2).map((each) => each.lines),
      ),
    })),
    get isSure() {
      return isSure();
    },
    get isMixed() {
      return isMixed();
    },
  };
}

/** A keymap or a table of letters reads as well, or as badly, in any encoding. */
function isRunningText({ lines, fit }: Ranked): boolean {
  const hasOnlyLetters =
    /[\u0370-\u0e7f]/.test(lines) && !/[\u0370-\u0e7f]{3}|[\u3040-\ud7ff]/.test(lines);
  return !hasOnlyLetters && (fit >= 0 || oddnessOf(lines) <= ODDEST_TEXT);
}

function rank(sample: Uint8Array, { declared, neighbours = [] }: Hints): Ranked[] {
  const legacy = neighbours.filter(({ id }) => !id.startsWith('utf') && id !== 'ascii');
  const favourOf = ({ id }: Encoding): number =>
    (id === declared?.id ? FAVOUR.declared : 0) +
    (FAVOUR.neighbours * legacy.filter((each) => each.id === id).length) / (legacy.length + 1);
  const pages = new Map<string, { encoding: Encoding; rarity: number; languages: Expectation }>();
  for (const encoding of declared && !declared.id.startsWith('utf')
    ? [declared, ...legacy]
    : legacy)
    pages.set(encoding.id, { encoding, rarity: UNLISTED_RARITY, languages: anyLanguage() });
  for (const page of legacyPages()) pages.set(page.encoding.id, page);

  const readings = [...pages.values()].flatMap(({ encoding, rarity, languages }) => {
    const lines = readLeniently(sample, encoding);
    const prior = rarity - favourOf(encoding);
    return lines === undefined
      ? []
      : { encoding, lines, languages, prior, rough: prior + costOf(lines) };
  });
  const least = Math.min(...readings.map(({ rough }) => rough));
  return readings
    .filter(({ rough }) => rough <= least * (1 + SHORTLIST.share) + SHORTLIST.bits)
    .map(({ encoding, lines, languages, prior }) => {
      const costs = costsByLanguage(lines);
      return {
        encoding,
        lines,
        cost: prior + costWith(costs, languages),
        fit: fitOf(costs, languages),
      };
    })
    .sort((one, other) => one.cost - other.cost);
}

/** Undefined where a byte is not valid, in the encoding's superset either. */
function readLeniently(sample: Uint8Array, { id }: Encoding): string | undefined {
  const read = (name: string): string => loadIconv().decode(sample, name);
  let text = read(id);
  if (text.includes('\ufffd') && id in SUPERSETS) text = read(SUPERSETS[id]!);
  return text.includes('\ufffd') ? undefined : text;
}

function distinctAndValid(ranked: Ranked[], bytes: Uint8Array): Ranked[] {
  const kept: Ranked[] = [];
  for (const each of ranked) {
    if (kept.length === MOST_CANDIDATES || each.cost - (kept[0] ?? each).cost > FARTHEST_CANDIDATE)
      break;
    if (kept.some(({ lines }) => lines === each.lines)) continue;
    // The sample holds each byte of the file, which in a single-byte page is each character.
    const { id } = each.encoding;
    const encoding = isSingleByte(id)
      ? each.encoding
      : [each.encoding, findEncoding(SUPERSETS[id] ?? id)!].find(
          (one) => textOf(bytes, one) !== undefined,
        );
    if (encoding) kept.push({ ...each, encoding });
  }
  return kept;
}

function textOf(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return decode(bytes, encoding);
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}

function convertsBack(bytes: Uint8Array, encoding: Encoding): boolean {
  const text = textOf(bytes, encoding);
  if (text === undefined || !canEncode(text, encoding)) return false;
  const again = encode(text, encoding);
  return again.length === bytes.length && again.every((byte, i) => byte === bytes[i]);
}

function sampleOf(text: string, rivals: string[]): string {
  const [one = '', other = one] = rivals;
  const [ones, others] = [one.split('\n'), other.split('\n')];
  const differing = ones.findIndex((line, i) => line !== others[i]);
  const from = differing === -1 ? text : text.split('\n')[differing]!;
  const first = Math.max(0, from.search(/[^\0-\x7f]/));
  const start = Math.max(from.lastIndexOf('\n', first) + 1, first - SAMPLE_LENGTH / 2);
  return from
    .slice(start, start + SAMPLE_LENGTH)
    .split(/[\r\n]/)[0]!
    .trim()
    .toWellFormed();
}
