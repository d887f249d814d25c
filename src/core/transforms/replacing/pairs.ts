import type { Edit } from '../../text/edits';
import { TransformError } from '../../text/transform-error';
import { type Option, wrongValue } from '../../options/option';

export type Pair = [from: string, to: string];

export interface Search {
  pairs: readonly Pair[];
  wholeWord: boolean;
  ignoreCase: boolean;
  locale: string;
  language: string;
}

/** Gives the replacements to make in a text, in order. */
export type Finder = (text: string) => Iterable<Edit>;

export const pairsOption: Option<Pair[]> = {
  kind: 'pairs',
  description: 'What to find and what to put in its place, as a list of [from, to].',
  schema: {
    type: 'array',
    items: { type: 'array', items: { type: 'string' }, minItems: 2, maxItems: 2 },
  },
  required: true,
  read(value) {
    if (!Array.isArray(value)) throw wrongValue('a list of [from, to] pairs', value);
    return Array.from(value, (pair: unknown, index) => {
      if (!isPair(pair))
        throw new TransformError(`must hold [from, to] pairs of text. Pair ${index + 1} is not.`);
      if (pair[0] === '') throw new TransformError(`has nothing to find in pair ${index + 1}.`);
      return pair;
    });
  },
};

function isPair(value: unknown): value is Pair {
  if (!Array.isArray(value) || value.length !== 2) return false;
  return typeof value[0] === 'string' && typeof value[1] === 'string';
}
