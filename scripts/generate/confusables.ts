// The letters that pass for a letter of another script, by Unicode's confusables.txt.
import prototypes from 'unhomoglyph/data.json';

/** The everyday letters of each script that a word can be repaired to. */
const ALPHABETS = {
  Latin: /[A-Za-z\u00c0-\u00ff]/,
  // Not ѐ, for which writers type è on purpose, nor the rare ѕ: a Latin s is more often a plural.
  Cyrillic: /[\u0401-\u0404\u0406-\u044f\u0451-\u0454\u0456-\u045f]/,
  Greek: /[\u0386-\u03ce]/,
  Armenian: /[\u0531-\u0586]/,
};

/** Letters that have a script of their own, are no other letter's variant, and take one unit. */
const LETTERS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
  (letter) => /[\p{Lu}\p{Ll}\p{Lo}]/u.test(letter) && letter.normalize('NFKC') === letter,
);

/** As UTS #39 defines it: two texts are confusable when their skeletons are equal. */
const skeletonOf = (text: string) =>
  Array.from(text.normalize('NFD'), (character) => prototypes[character] ?? character)
    .join('')
    .normalize('NFD');

const isCapital = (letter: string) => /\p{Lu}/u.test(letter);
const isInAlphabet = (letter: string) => Object.values(ALPHABETS).some((it) => it.test(letter));

/** Each letter that passes for one of this script, followed by that one. */
function pairsOf(script: string) {
  const own = LETTERS.filter((letter) => ALPHABETS[script].test(letter));
  const isOwnScript = new RegExp(`\\p{Script=${script}}`, 'u');
  // A rare letter among Cyrillic or Greek ones is a local spelling: Ossetian has æ, Chuvash ă.
  const strangers = LETTERS.filter(
    (letter) => !isOwnScript.test(letter) && (script === 'Latin' || isInAlphabet(letter)),
  );
  const ownSkeletons = own.map(skeletonOf);
  return strangers.flatMap((stranger) => {
    const skeleton = skeletonOf(stranger);
    const twins = own.filter((_, index) => ownSkeletons[index] === skeleton);
    const sameCase = twins.find((twin) => isCapital(twin) === isCapital(stranger));
    // In other scripts, such as Cherokee, a letter's case says nothing of its height.
    const twin = isInAlphabet(stranger) ? sameCase : (sameCase ?? twins[0]);
    return twin ? [stranger + twin] : [];
  });
}

const escaped = (text: string) =>
  text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function confusablesTable() {
  const rows = Object.keys(ALPHABETS).map(
    (script) => `  ${script}: '${escaped(pairsOf(script).join(''))}',`,
  );
  return `// Written by scripts/generate/confusables.ts from Unicode's confusables.txt 13.0 (Unicode licence).
/** For each script: a letter of another script, the letter that it passes for, and so on. */
export const TWINS = {
${rows.join('\n')}
};
`;
}
