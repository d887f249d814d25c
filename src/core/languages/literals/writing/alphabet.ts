// A form's spellings, arranged for looking characters up.
import { markOf, SHORT_VALUES } from '../forms/escapes';
import type { Form } from '../forms/form';

interface Alphabet {
  /** For each ASCII character, whether it needs an escape wherever it stands. */
  isEscaped: Uint8Array;
  /** Finds the characters that need one only at times. */
  special: RegExp;
  /** The spellings without a number, by code point. */
  short: ReadonlyMap<number, string>;
  numbered(codePoint: number): string | undefined;
}

function makeAlphabet({ escapes, pairs = [], special, seldomPaired, close }: Form): Alphabet {
  const mark = escapes ? markOf(escapes) : '';
  const short = new Map<number, string>();
  for (const letter of escapes?.short ?? '') {
    if (escapes?.unwritten?.includes(letter)) continue;
    short.set((SHORT_VALUES[letter] ?? letter).charCodeAt(0), mark + letter);
  }
  const isEscaped = new Uint8Array(0x80).fill(1, 0, 0x20).fill(1, 0x7f);
  for (const [spelling, character] of pairs.toReversed()) {
    if (character.length !== 1) continue;
    short.set(character.charCodeAt(0), spelling);
    if (!seldomPaired?.includes(character)) isEscaped[character.charCodeAt(0)] = 1;
  }
  const escapesMark = mark.length === 1 && escapes?.short.includes(mark);
  for (const character of escapesMark ? mark + (special ? '' : close) : '') {
    isEscaped[character.charCodeAt(0)] = 1;
  }
  // By high byte and then low byte, so that only the scripts in use take room.
  const known: (string | undefined)[][] = [];
  return {
    isEscaped,
    special: new RegExp(special ?? '[]', special?.unicode ? 'gu' : 'g'),
    short,
    numbered(codePoint) {
      if (codePoint > 0x1ffff) return escapes?.spell?.(codePoint);
      const page = (known[codePoint >> 8] ??= new Array(0x100));
      return (page[codePoint & 0xff] ??= escapes?.spell?.(codePoint));
    },
  };
}

const alphabets = new WeakMap<Form, Alphabet>();

export function alphabetOf(form: Form): Alphabet {
  let alphabet = alphabets.get(form);
  if (!alphabet) alphabets.set(form, (alphabet = makeAlphabet(form)));
  return alphabet;
}
