import type { Node, ParseError } from 'jsonc-parser';
import { loadJsonParser } from '../../text/on-first-use';
import { TransformError } from '../../text/transform-error';
import { findColumns, type ListedPair, refusalAt } from './listed-pairs';

const MAY_BE_JSON = /^\s*(?:[[{]|\/[/*])/;
/** Unlike `[a-z] => x` and `{{name}},Ada`, which are lines of a table. */
const MEANT_AS_JSON = /^\s*(?:[[{][ \t]*[\r\n]|(?:\[\s*[[{]|\{)\s*(?:["']|\w+:\s*["'])|\["\w)/;

/** Gives undefined for a list in another format. Comments and trailing commas are allowed. */
export function readJsonPairs(list: string): ListedPair[] | undefined {
  if (!MAY_BE_JSON.test(list)) return undefined;
  const errors: ParseError[] = [];
  const root = parse(list, errors);
  const [error] = errors;
  if (root && !error) return pairsIn(root, list);
  if (!error || !MEANT_AS_JSON.test(list)) return undefined;
  const code = loadJsonParser().printParseErrorCode(error.error);
  const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  throw refusalAt(list, error.offset, `is not valid JSON: ${cause}.`);
}

function parse(list: string, errors: ParseError[]): Node | undefined {
  try {
    return loadJsonParser().parseTree(list, errors, { allowTrailingComma: true });
  } catch (error) {
    // The parser calls itself for each opening bracket.
    if (error instanceof RangeError) throw new TransformError('The list is nested too deeply.');
    throw error;
  }
}

function pairsIn(root: Node, list: string): ListedPair[] {
  const children = root.children ?? [];
  if (root.type === 'array') return children.map((item) => pairOf(sidesOf(item), item, list));
  // The options of a keybinding, { "pairs": […] }, or another such wrapper.
  const wrapped = children.length === 1 ? children[0]!.children![1]! : undefined;
  if (wrapped?.children?.[0]?.children && wrapped.type === 'array') return pairsIn(wrapped, list);
  if (children.length === 2 && sidesOf(root)) return [pairOf(sidesOf(root), root, list)];
  return children.map((property) => pairOf(property.children, property, list));
}

function sidesOf({ type, children = [] }: Node): Node[] | undefined {
  if (type === 'array') return children;
  const columns = findColumns(children.map((property) => property.children![0]!.value as string));
  return columns?.map((column) => children[column]!.children![1]!);
}

function pairOf(sides: Node[] | undefined, { offset }: Node, list: string): ListedPair {
  if (sides?.length !== 2)
    throw refusalAt(list, offset, 'needs ["from", "to"] or { "from": …, "to": … }.');
  return { from: textOf(sides[0]!, list), to: textOf(sides[1]!, list), offset };
}

/** A number is taken as it is written, so that 1.50 and long ids keep their digits. */
function textOf({ type, value, offset, length }: Node, list: string): string {
  if (type === 'string') return value as string;
  if (type === 'number' || type === 'boolean') return list.slice(offset, offset + length);
  throw refusalAt(list, offset, `has ${type === 'null' ? type : `an ${type}`} in place of text.`);
}
