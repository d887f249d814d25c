// Which letters pass for letters of another script.
import { onFirstUse } from '../../../text/on-first-use';
import { remembered } from '../../../text/remembered';

/** The scripts that a word can be repaired to. */
export const SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Armenian'] as const;
export type Script = (typeof SCRIPTS)[number];

interface Alphabet {
  letter: RegExp;
  twins: Map<string, string>;
}

const alphabets = onFirstUse(() => {
  const { TWINS }: typeof import('./confusables.generated') = require('./confusables.generated');
  const alphabetOf = (script: Script): Alphabet => {
    const twins = new Map(TWINS[script].match(/../g)!.map((pair) => [pair[0]!, pair[1]!]));
    return { letter: new RegExp(`\\p{Script=${script}}`, 'u'), twins };
  };
  return new Map(SCRIPTS.map((script) => [script, alphabetOf(script)]));
});

const scriptsOf = remembered((letter) =>
  SCRIPTS.filter((script) => alphabets().get(script)!.letter.test(letter)),
);

export function scriptOf(letter: string): Script | undefined {
  return scriptsOf(letter)[0];
}

/** The letter of `script` that a letter of another one passes for. */
export function twinIn(script: Script, letter: string): string | undefined {
  return alphabets().get(script)!.twins.get(letter);
}

const ACCENT = /[\u0300-\u036f]/;

/** The same word to the eye, wholly in one script. It has the same length. */
export function respell(word: string, script: Script): string | undefined {
  let spelling = '';
  for (const letter of word) {
    const own = scriptOf(letter) === script || ACCENT.test(letter);
    const next = own ? letter : twinIn(script, letter);
    if (next === undefined) return undefined;
    spelling += next;
  }
  return spelling;
}

/** The scripts that a text is plainly written in: one of their letters passes for no Latin one. */
export function scriptsInUse(text: string): Set<Script> {
  const isPlain = (letter: string, script: Script): boolean =>
    script === 'Latin'
      ? !twinIn('Cyrillic', letter) && !twinIn('Greek', letter)
      : !twinIn('Latin', letter);
  const used = new Set<Script>();
  for (const letter of new Set(text)) {
    const script = scriptOf(letter);
    if (script && isPlain(letter, script)) used.add(script);
  }
  return used;
}
