// Whether a name is the language's own.
import { remembered } from '../text/remembered';
import { COMMON_NAMES, type NameSyntax } from './keywords';
import type { Language } from './language';

const setOf = remembered((list) => new Set(list.split(/\s+/)));

export function isKeyword(word: string, { keywords, ignoresCase }: NameSyntax): boolean {
  return setOf(keywords).has(ignoresCase ? word.toLowerCase() : word);
}

export function isBuiltIn(word: string, { builtIns = '', ignoresCase }: NameSyntax): boolean {
  return (
    setOf(builtIns).has(word) || (ignoresCase === true && setOf(builtIns).has(word.toLowerCase()))
  );
}

export function namesOf({ names }: Language): NameSyntax {
  return names ?? COMMON_NAMES;
}
