// One glob as a test of a whole path. VS Code, git and EditorConfig differ only as `Syntax` says.
import { loadRe2, onFirstUse } from '../text/on-first-use';

export type PathTest = (path: string) => boolean;

export interface Syntax {
  /** `{a,b}` is a choice. */
  hasBraces: boolean;
  /** `a/**` matches `a` itself. */
  globstarTakesFolder?: boolean;
  /** `**` crosses slashes also where it is only part of a name. */
  globstarAnywhere?: boolean;
  /** With a bracket that is never closed, or a backslash at its end, a glob matches nothing. */
  isStrict?: boolean;
}

/** With more stars and choices than this, a backtracking search could take very long. */
const MOST_FORKS = 3;
const LONGEST_GLOB = 10_000;

const MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;
const BRACKETS = /\[[!^]?(?:\]|(?![\]!^]))(?:\[:\w+:\]|\\.|[^\]\\])*\]/su;
const TOKEN = new RegExp(`\\\\.|${BRACKETS.source}|\\*+|.`, 'gsu');

const NAMED_CLASSES = new Map(
  Object.entries({
    alnum: '0-9A-Za-z',
    alpha: 'A-Za-z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-.0-~',
    lower: 'a-z',
    print: ' -.0-~',
    punct: '!-.:-@\\[-`{-~',
    space: ' \\t-\\r',
    upper: 'A-Z',
    xdigit: '0-9A-Fa-f',
  }),
);

export function compileGlob(glob: string, syntax: Syntax): PathTest {
  if (glob.length > LONGEST_GLOB) return (path) => path === glob;
  const tokens: string[] = glob.toWellFormed().match(TOKEN) ?? [];
  if (syntax.isStrict && (tokens.includes('[') || tokens.includes('\\'))) return () => false;
  const source = sourceOf(tokens, syntax);
  const forks = tokens.filter((token) => token === '{' || token.startsWith('*'));
  if (forks.length <= MOST_FORKS) {
    const pattern = new RegExp(`^${source}$`, 'su');
    return (path) => pattern.test(path);
  }
  const linear = onFirstUse(() => loadRe2().RE2JS.compile(source, loadRe2().RE2JS.DOTALL));
  // That engine is slow, and most paths lack a character that the glob demands.
  const demanded = tokens.includes('{') ? [] : tokens.filter((token) => /^[\w.-]$/.test(token));
  return (path) =>
    demanded.every((character) => path.includes(character)) && linear().matches(path);
}

function sourceOf(tokens: readonly string[], syntax: Syntax): string {
  const marks = syntax.hasBraces ? choiceMarks(tokens) : new Map<number, string>();
  const endsChoice = (at: number): boolean =>
    at === tokens.length || (marks.has(at) && tokens[at] !== '{');
  const isGlobstar = (at: number): boolean =>
    tokens[at]?.startsWith('**') === true &&
    (at === 0 || tokens[at - 1] === '/' || (marks.has(at - 1) && tokens[at - 1] !== '}')) &&
    (tokens[at + 1] === '/' || endsChoice(at + 1));

  let source = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token === '/' && syntax.globstarTakesFolder && isGlobstar(at + 1) && endsChoice(at + 2)) {
      source += '(?:/.*)?';
      at++;
    } else if (isGlobstar(at) && tokens[at + 1] === '/') {
      source += '(?:.*/)?';
      at++;
    } else if (isGlobstar(at) || (syntax.globstarAnywhere && token.startsWith('**'))) {
      source += '.*';
    } else {
      source += marks.get(at) ?? withinName(token);
    }
  }
  return source;
}

/** The braces and commas that make choices, by their places. Others stand for themselves. */
function choiceMarks(tokens: readonly string[]): Map<number, string> {
  const marks = new Map<number, string>();
  const open: { at: number; commas: number[] }[] = [];
  tokens.forEach((token, at) => {
    if (token === '{') open.push({ at, commas: [] });
    if (token === ',') open.at(-1)?.commas.push(at);
    const choice = token === '}' ? open.pop() : undefined;
    if (!choice) return;
    marks.set(choice.at, '(?:').set(at, ')');
    for (const comma of choice.commas) marks.set(comma, '|');
  });
  return marks;
}

function withinName(token: string): string {
  if (token.startsWith('*')) return '[^/]*';
  if (token === '?') return '[^/]';
  if (token.startsWith('[') && token.length > 1) return classOf(token.slice(1, -1));
  return literal(token.replace(/^\\(?=.)/s, ''));
}

function classOf(inside: string): string {
  const isNegated = /^[!^]/.test(inside);
  const members = inside
    .slice(isNegated ? 1 : 0)
    .replace(MEMBER, (_, name?: string, first: string = '', last?: string) => {
      if (name !== undefined) return NAMED_CLASSES.get(name) ?? '';
      if (last === undefined) return first === '/' ? '' : literal(first);
      const isInOrder = first.codePointAt(0)! <= last.codePointAt(0)!;
      return isInOrder ? `${literal(first)}-${literal(last)}` : literal(first);
    });
  return isNegated ? `[^/${members}]` : members === '' ? '[^\\s\\S]' : `[${members}]`;
}

/** Spelled so that JavaScript and RE2 read it alike, inside a class and outside. */
function literal(character: string): string {
  const code = character.codePointAt(0)!;
  return code > 0x7f ? character : `\\x${code.toString(16).padStart(2, '0')}`;
}
