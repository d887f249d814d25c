// The language that VS Code would give a file that is not open.
import { onFirstUse } from '../text/on-first-use';
import { languageOf, languages } from './index';
import { namesIn } from './language';

const loadLinguist = onFirstUse((): typeof import('./linguist.generated') =>
  require('./linguist.generated'),
);

/** Enough of a file to hold its `#!` line. */
export const SHEBANG_LENGTH = 200;

/** The program after `#!`, or after `env` and its flags, without its folder. */
const INTERPRETER = /^#! ?(?:\S*\/)?(?:env +(?:(?:-\S+|\w+=\S*) +)*(?:\S*\/)?)?([\w.-]+)/;

function indexOf(entries: (readonly [id: string, names?: string])[]): Map<string, string> {
  return new Map(entries.flatMap(([id, names]) => namesIn(names).map((name) => [name, id])));
}

/** VS Code's names come last, and so win. */
const byFileName = onFirstUse(() =>
  indexOf([
    ...Object.entries(loadLinguist().FILES),
    ...languages.map(({ id, files }) => [id, files] as const),
  ]),
);
const byInterpreter = onFirstUse(() => indexOf(Object.entries(loadLinguist().INTERPRETERS)));

/** `path` has forward slashes, and `start` is the start of the file's text. */
export function languageOfFile(path: string, start: string = ''): string | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  // The whole name, then its endings from the longest, and then its start, as in Dockerfile.dev.
  const endings = Array.from(name.matchAll(/\./g), ({ index }) => name.slice(index));
  const named = [name, ...endings, name.replace(/(?<=.)\..*/, '.*')].find((one) =>
    byFileName().has(one),
  );
  if (named !== undefined) return byFileName().get(named);
  const program = INTERPRETER.exec(start.slice(0, SHEBANG_LENGTH))?.[1] ?? '';
  return byInterpreter().get(program) ?? byInterpreter().get(program.replace(/[\d.]+$/, ''));
}

/** Some formats of XML borrow the ending of a program's files, as Qt's translations do with `.ts`. */
export function languageOfText(id: string, start: string): string {
  return /^<\?xml\s(?![^]*<\?(?:php|=))/.test(start) && languageOf(id).kind === 'code' ? 'xml' : id;
}
