// The file names and interpreters that GitHub Linguist knows for our languages.
import { languages } from '../../src/core/languages';

/** Files with these names hold something else more often than what Linguist says. */
const MISLEADING = '.app .ct .dfm .geo .rd .tab .tm .tool .vs ack deps rc uv'.split(' ');

const filesOf = ({ extensions = [], filenames = [] }) =>
  [...extensions, ...filenames].map((name) => name.toLowerCase());
/** Pod and Terra, for instance, are run by the interpreters of Perl and Lua. */
const interpretersOf = ({ name, interpreters = [] }) =>
  languages.some(({ linguist }) => linguist?.includes(name)) ? interpreters : [];

export async function linguistTable() {
  const known = Object.values(await import('linguist-languages')).filter(({ name }) => name);

  /** A name that Linguist gives to another language too, as it does `.inc`, tells nothing. */
  function tableOf(namesOf) {
    const rows = languages.map(({ id, linguist = [] }) => {
      const isOwn = ({ name }) => linguist.includes(name);
      const own = known.filter(isOwn);
      if (own.length < linguist.length) throw new Error(`Linguist lacks one of: ${linguist}.`);
      const taken = new Set([
        ...MISLEADING,
        ...known.filter((other) => !isOwn(other)).flatMap(namesOf),
      ]);
      const names = [...new Set(own.flatMap(namesOf))].filter((name) => !taken.has(name));
      return [id, names.join(' ')];
    });
    return JSON.stringify(Object.fromEntries(rows.filter(([, names]) => names)), null, 2);
  }

  return `// Written by scripts/generate/linguist.ts from the package linguist-languages (MIT licence).
export const FILES: Record<string, string> = ${tableOf(filesOf)};
export const INTERPRETERS: Record<string, string> = ${tableOf(interpretersOf)};
`;
}
