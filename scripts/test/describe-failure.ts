import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';

/** A failure of the editor suite, with its places in the bundle traced back to the test files. */
export function describeFailure(
  { title, message, stack = '', actual, expected },
  suite: string,
  linesAdded: number,
) {
  const map = new SourceMap(JSON.parse(readFileSync(`${suite}.map`, 'utf8')));
  const places = Array.from(stack.matchAll(/suite\.js[^:\n]*:(\d+):(\d+)/g), ([, line, column]) => {
    const { originalSource = '', originalLine } = map.findEntry(line - 1 - linesAdded, column - 1);
    const file = /\b(?:node_modules|test|src)\/.*/.exec(originalSource)?.[0];
    return file && !file.startsWith('node_modules') ? [`at ${file}:${originalLine + 1}`] : [];
  });
  const values = actual === undefined ? [] : [`actual:   ${actual}`, `expected: ${expected}`];
  return [title, message, ...values, ...places.flat()].join('\n    ');
}
