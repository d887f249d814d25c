// Reads an option's value as it is typed into a prompt or on the command line.
import type { Option } from './option';

const SHORT_ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };
const ESCAPE = /\\(?:([tnr\\])|u([0-9a-f]{4})|u\{((?:10|[0-9a-f])?[0-9a-f]{1,4})\})/gi;

/** Gives what a caller would pass. What is mistyped comes through for the option to refuse. */
export function valueFromTyped(option: Option, typed: string): unknown {
  if (option.item) {
    const items = typed.split(typed.includes(',') ? ',' : ' ').map((item) => item.trim());
    return items.filter((item) => item !== '').map((item) => valueFromTyped(option.item!, item));
  }
  if (option.kind === 'integer') return /^\s*-?\d+\s*$/.test(typed) ? Number(typed) : typed;
  if (option.isVerbatim) return typed;
  return typed.replace(ESCAPE, (escape, short?: string, unit?: string, point?: string) =>
    short ? (SHORT_ESCAPES[short] ?? escape) : String.fromCodePoint(parseInt((unit ?? point)!, 16)),
  );
}
