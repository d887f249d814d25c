import { checkResultLength } from './result-size';

/** Joins pieces as they are made, and refuses as soon as they pass the limit on results. */
export function joinWithinLimit(pieces: Iterable<string>, separator: string = ''): string {
  const taken: string[] = [];
  let length = -separator.length;
  for (const piece of pieces) {
    checkResultLength((length += separator.length + piece.length));
    taken.push(piece);
  }
  return taken.join(separator);
}

/** Wraps a change that is made to many parts of a text, so that the limit holds for their sum. */
export function withinLimit(change: (part: string) => string): (part: string) => string {
  let length = 0;
  return (part) => {
    const changed = change(part);
    checkResultLength((length += changed.length));
    return changed;
  };
}
