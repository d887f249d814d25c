// The layers that spell all of a text's bytes. Nothing marks them: any long name is valid Base64,
// and any hash is valid hex, so it is the result that has to convince.
import { UTF_8 } from '../../../charsets/code-pages';
import { onFirstUse } from '../../../text/on-first-use';
import { base64Bytes } from '../base64';
import { decodeInPlace, textIfValid } from '../byte-text';
import { countControls, readsBetter } from './evidence';
import { isJson } from '../../../text/json';
import type { Layer } from './layer';

/** A random byte goes on with a text about four times in ten, so twelve do once in 60,000. */
const BEYOND_CHANCE = 12;
const BEYOND_DOUBT = 48;
const FEWEST_BYTES = 4;

const DATA_URL = /^data:[\w.+/;=-]{0,200};base64,/;
const SHORTEST_WRAPPED_LINE = 40;
/** The last digit of Base64 has bits to spare, which every encoder leaves at zero. */
const LAST_DIGITS = ['', '', 'AQgw', 'AEIMQUYcgkosw048'];
const PLAIN_WORDS = /^[A-Za-z][a-z ]{4,}[.!?]?\n?$/;
const NAME_PART = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const HEX_SEPARATORS = /(?:^|[\s,:-]+)(?:0x)?/gi;

const lenient = onFirstUse(() => new TextDecoder());

export const base64Layer: Layer = {
  name: 'Base64',
  peel(outer) {
    const spelled = outer.trim().replace(DATA_URL, '');
    const data = unwrapped(spelled);
    const bytes = data !== undefined && isCanonical(data) ? base64Bytes(data) : undefined;
    const text = bytes && (asciiInUtf16(bytes) ?? textIn(bytes));
    if (!text) return undefined;
    const isEvident = DATA_URL.test(outer.trim()) || isEvidentBase64(text, data!, bytes.length);
    return isEvident ? decodeInPlace(outer, () => text) : undefined;
  },
};

export const hexLayer: Layer = {
  name: 'Hex',
  peel(outer) {
    if (/[^\da-fx\s,:-]/i.test(outer)) return undefined;
    const groups = outer.trim().split(HEX_SEPARATORS).filter(Boolean);
    // A date or a UUID has groups of different lengths.
    const isEven = (group: string, index: number): boolean =>
      group.length % 2 === 0 && (group.length === groups[0]!.length || index === groups.length - 1);
    const data = groups.join('');
    if (data.length < 2 * FEWEST_BYTES || /x/i.test(data) || !groups.every(isEven))
      return undefined;
    const bytes = new Uint8Array(data.length / 2).map((_, i) =>
      parseInt(data.slice(2 * i, 2 * i + 2), 16),
    );
    const text = textIn(bytes);
    return text && isEvidentHex(text, data, bytes) ? decodeInPlace(outer, () => text) : undefined;
  },
};

function unwrapped(spelled: string): string | undefined {
  if (/[^\w\s+/=-]/.test(spelled)) return undefined;
  const lines = spelled.split(/\s+/);
  const width = lines[0]!.length;
  const isFull = (line: string): boolean => line.length === width && width >= SHORTEST_WRAPPED_LINE;
  return lines.slice(0, -1).every(isFull) ? lines.join('') : undefined;
}

function isCanonical(data: string): boolean {
  const digits = data.replace(/==?$/, '');
  if (digits !== data && data.length % 4 !== 0) return false;
  return digits.length % 4 === 0 || LAST_DIGITS[digits.length % 4]!.includes(digits.at(-1)!);
}

function textIn(bytes: Uint8Array): string | undefined {
  // Most words fail, and a refusal that says where is slow to make.
  if (lenient().decode(bytes).includes('\ufffd') && !bytes.includes(0xef)) return undefined;
  const text = textIfValid(bytes, UTF_8);
  return text !== undefined && countControls(text) === 0 ? text : undefined;
}

/** As in PowerShell's encoded commands. */
function asciiInUtf16(bytes: Uint8Array): string | undefined {
  const isWide = bytes.length % 2 === 0 && bytes.every((byte, i) => i % 2 === 0 || byte === 0);
  return isWide && bytes.length >= BEYOND_CHANCE
    ? textIn(bytes.filter((_, i) => i % 2 === 0))
    : undefined;
}

function isEvidentBase64(text: string, data: string, byteCount: number): boolean {
  if (byteCount >= BEYOND_DOUBT) return /[A-Z]/.test(data);
  const isPadded = data.endsWith('=');
  const hasBothCases = /[A-Z]/.test(data) && (/[a-z]/.test(data) || data.endsWith('=='));
  if (!hasBothCases) return byteCount >= 9 && readsBetter(text, data, byteCount);
  if (byteCount >= BEYOND_CHANCE || isJson(text)) return true;
  if (byteCount < FEWEST_BYTES) return isPadded && /^[a-z\d]{2}$/i.test(text) && isJumble(data);
  // Passwords and keys read no better than their Base64, but that reads as no name does.
  const isSecret = /^[ -~]+\n?$/.test(text) && isJumble(data) && (isPadded || byteCount >= 9);
  return isSecret || (PLAIN_WORDS.test(text) && isJumble(data)) || convinces(text, data, byteCount);
}

/** Its letter case changes more often than in a name made of words. */
function isJumble(data: string): boolean {
  const parts = data.match(NAME_PART) ?? [];
  return parts.join('').length <= 2.75 * parts.length;
}

function isEvidentHex(text: string, data: string, bytes: Uint8Array): boolean {
  // A mask, a colour or a recurring decimal.
  if (new Set(bytes).size < 3) return false;
  // Most pairs of decimal digits are printable characters, but seldom those of another layer.
  const isNumber = /^\d+$/.test(data) && !/^[\da-fu% ]+$/i.test(text);
  if (bytes.length >= (isNumber ? BEYOND_DOUBT : BEYOND_CHANCE)) return true;
  return convinces(text, data, bytes.length);
}

/** For a short text, which may also be a second layer of bytes. */
function convinces(text: string, data: string, byteCount: number): boolean {
  return (
    readsBetter(text, data, byteCount) ||
    [hexLayer, base64Layer].some((layer) => layer.peel(text, '\n') !== undefined)
  );
}
