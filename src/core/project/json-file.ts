// JSON with comments, as VS Code reads it, where each mistake is told with its place.
import type { Node, ParseError } from 'jsonc-parser';
import { locator } from '../text/locate';
import { loadJsonParser } from '../text/on-first-use';
import { TransformError } from '../text/transform-error';

/** The keys and indexes that lead to a value. */
export type JsonPath = (string | number)[];

export interface JsonFile {
  /** Undefined for a file with nothing but comments. */
  value: unknown;
  /** Its message starts with the name, line and column of the value, or of its key. */
  mistakeAt(path: JsonPath, message: string): TransformError;
}

export function readJsonFile(name: string, text: string): JsonFile {
  const { findNodeAtLocation, getNodeValue, printParseErrorCode } = loadJsonParser();
  const mistake = (offset: number, message: string): TransformError => {
    const { line, column } = locator(text)(offset);
    return new TransformError(`${name}:${line}:${column}: ${message}`, offset);
  };
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  let value: unknown;
  try {
    const leniency = { allowTrailingComma: true, allowEmptyContent: true };
    tree = loadJsonParser().parseTree(text, errors, leniency);
    value = tree && getNodeValue(tree);
  } catch (error) {
    throw error instanceof RangeError ? mistake(0, 'This is nested too deeply.') : error;
  }
  if (errors[0]) {
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw mistake(errors[0].offset, `This is not valid JSON: ${cause.toLowerCase()}.`);
  }
  return {
    value,
    mistakeAt(path, message) {
      const node = tree && findNodeAtLocation(tree, [...path]);
      const place = node?.parent?.type === 'property' ? node.parent : node;
      return mistake(place?.offset ?? 0, message);
    },
  };
}
