// What an `.editorconfig` says about encodings.
import { splitLines } from '../text/lines';
import { compileGlob, type PathTest } from './glob-pattern';

export interface EditorConfig {
  /** Those of the folders above do not count. */
  isRoot: boolean;
  /** Later ones win. Paths are relative to the file's folder. */
  charsets: { matches: PathTest; name: string }[];
}

const NUMBER_RANGE = /\{(-?\d{1,9})\.\.(-?\d{1,9})\}/g;
const MOST_NUMBERS = 1000;
/** With no comma, braces stand for themselves. */
const LONE_CHOICE = /(?<!\\)\{([^{},\\]*)\}/g;

/** As in other tools, a line that is not understood is passed over. */
export function readEditorConfig(text: string): EditorConfig {
  const config: EditorConfig = { isRoot: false, charsets: [] };
  let section: string | undefined;
  for (const line of splitLines(text).map((untrimmed) => untrimmed.trim())) {
    section = /^\[(.*)\](?:\s*[#;].*)?$/.exec(line)?.[1] ?? section;
    const [, key, value] = /^(root|charset)\s*[=:]\s*["']?([\w-]+)/.exec(line.toLowerCase()) ?? [];
    if (key === 'root' && section === undefined) config.isRoot = value === 'true';
    if (key === 'charset' && section !== undefined)
      config.charsets.push({ matches: sectionTest(section), name: value! });
  }
  return config;
}

function sectionTest(section: string): PathTest {
  const glob = section.replace(NUMBER_RANGE, listNumbers).replace(LONE_CHOICE, '\\{$1\\}');
  const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
  return compileGlob(anchored, { hasBraces: true, globstarAnywhere: true });
}

function listNumbers(_: string, first: string, last: string): string {
  const length = Math.min(Number(last) - Number(first) + 1, MOST_NUMBERS);
  return `{${Array.from({ length }, (_, index) => Number(first) + index).join()},${last}}`;
}
