// The patterns of `.gitignore` and `.gitattributes`. Paths are relative to the file's folder.
import type { Role } from '../checks/file-options';
import { splitLines } from '../text/lines';
import { compileGlob } from './glob-pattern';
import { nameOf } from './paths';

type GitPattern = (path: string, isFolder: boolean) => boolean;

/** Whether the path itself is ignored, whatever holds for its folders. Undefined if no line says. */
export type IgnoreRules = (path: string, isFolder: boolean) => boolean | undefined;

export interface AttributeLine {
  matches: GitPattern;
  /** A role is set, unset, or left open again. */
  roles: Map<Role, boolean | undefined>;
}

const ROLE_ATTRIBUTE = /^([-!]?)linguist-(generated|vendored)(?:=(.*))?$/;
const PATTERN_AND_REST = /^[ \t]*(?:"((?:\\.|[^"\\])*)"|([^ \t]+))(.*)/s;
const C_ESCAPE = /(?:\\[0-3][0-7]{2})+|\\(.)/g;

function compile(pattern: string): GitPattern {
  const onlyFolders = pattern.endsWith('/');
  const glob = onlyFolders ? pattern.slice(0, -1) : pattern;
  const isAnchored = glob.includes('/');
  const test = compileGlob(glob.replace(/^\//, ''), { hasBraces: false, isStrict: true });
  return (path, isFolder) => (isFolder || !onlyFolders) && test(isAnchored ? path : nameOf(path));
}

export function readIgnoreRules(text: string, ignoresCase: boolean = false): IgnoreRules {
  const fold = (name: string): string =>
    ignoresCase ? name.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()) : name;
  const rules = fold(text.replace(/^\ufeff/, ''))
    .split(/\r?\n/)
    .map(withoutTrailingSpaces)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => ({ ignores: !line.startsWith('!'), matches: compile(line.replace(/^!/, '')) }));
  return (path, isFolder) => {
    const folded = fold(path);
    return rules.findLast(({ matches }) => matches(folded, isFolder))?.ignores;
  };
}

/** A space after a backslash stays. */
function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' && line[end - 2] !== '\\') end--;
  return line.slice(0, end);
}

/** The lines that say whether files are generated or vendored, as GitHub's Linguist reads them. */
export function readAttributes(text: string): AttributeLine[] {
  const macros = new Map<string, AttributeLine['roles']>();
  const lines: AttributeLine[] = [];
  for (const line of splitLines(text)) {
    const [, quoted, bare = '', rest = ''] = PATTERN_AND_REST.exec(line) ?? [];
    const roles = new Map(
      rest.split(/[ \t]+/).flatMap((word) => [...(macros.get(word) ?? rolesIn(word))]),
    );
    if (roles.size === 0 || /^[#!]/.test(bare)) continue;
    if (bare.startsWith('[attr]')) macros.set(bare.slice('[attr]'.length), roles);
    else lines.push({ matches: compile(quoted === undefined ? bare : unquoted(quoted)), roles });
  }
  return lines;
}

function rolesIn(word: string): [Role, boolean | undefined][] {
  const [, sign, role, value] = ROLE_ATTRIBUTE.exec(word) ?? [];
  const isSet = sign === '!' ? undefined : sign === '' && value !== 'false';
  return role ? [[role as Role, isSet]] : [];
}

function unquoted(pattern: string): string {
  return pattern.replace(C_ESCAPE, (octals, escaped?: string) => {
    if (escaped !== undefined) return { t: '\t', n: '\n' }[escaped] ?? escaped;
    const bytes = octals.split('\\').slice(1);
    return new TextDecoder().decode(Uint8Array.from(bytes, (digits) => parseInt(digits, 8)));
  });
}
