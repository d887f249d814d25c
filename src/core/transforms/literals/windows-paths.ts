// Tells the single backslashes of a Windows path from escapes, which `\temp` and `\new` also are.
import type { Span } from '../../text/edits';
import { onFirstUse } from '../../text/on-first-use';

const patterns = onFirstUse(() => {
  const character = String.raw`[^\s\\/"':<>|]`;
  // A name goes on after a space if it has a capital there, or if another name follows.
  const name = String.raw`${character}{1,255}(?:(?<!\.[a-z]{2,4})(?: ${character}{1,40}){1,4}(?=\\${character}{2})|(?: [A-Z(]${character}{0,99}){0,5})`;
  const roots = [
    /(?<![\w%$\\'’])[A-Za-z]:/, // a drive
    /(?<![^\s"'=(<[])\\\\(?:[?.](?:\\[A-Za-z]:)?|[\w$][\w.$-]{1,99})/, // a server, or a device
    /\b(?:HKEY_[A-Z_]{1,30}|HK(?:LM|CU|CR|CC|U)):?/, // the registry
    /%[A-Za-z_][\w()]{1,40}%|%~dp0|\$env:\w{1,40}|\$\(\w{1,40}\)|\$PSScriptRoot|\$HOME/, // a variable
    /(?<![^\s"'=(<[])(?:\.\.?|~)/, // this folder, the one above, or home
  ];
  const rooted = String.raw`(?<root>${roots.map(({ source }) => source).join('|')})(?:\\${name}){1,50}`;
  const relative = String.raw`(?<![^\s"'=(<[])[\w.-]{0,99}(?:\\[\w.*$-]{2,99}){1,50}`;
  return {
    path: new RegExp(
      String.raw`(?:${rooted}|${relative})(?!\w|${character}{2}|\\\\)(?:\\(?!\S))?`,
      'g',
    ),
  };
});

/** A name whose backslash is the start of no escape. */
const NO_ESCAPE = /^(?![abfnrtv0-7]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{|U[\da-fA-F]{8}|e\[|N\{)/;
/** One that starts as words do. After `\n` or `\t`, text mostly does not: `\nLine`, `\tvalue`. */
const WORD =
  /^(?:[bfnrtv][aeiouy]|a[a-z]|[bf][lr]|t[hrw][aeiouy]|tmp|tsconfig|txt|npm|nginx|v\d|\d{4}|\d+\.\d)/;
const FILE_ENDING = /\w\.[A-Za-z]\w{0,6}\.?$|\*\.\w+$/;
const USUAL_FOLDER =
  /^(?:src|bin|obj|lib|docs?|dist|build|tests?|te?mp|tools|scripts|logs|assets|node_modules|\.?venv|users|windows|system32|software|release)$/i;
/** "Q:" and "a:" are labels far more often than drives. */
const LABEL = /^[ABQabg-z]:$/;

export function* findWindowsPaths(text: string): Generator<Span> {
  if (!text.includes('\\')) return;
  for (const { 0: path, index, groups } of text.matchAll(patterns().path)) {
    const { root } = groups!;
    const [first = '', ...names] = path.slice(root?.length).replace(/\\$/, '').split('\\');
    if (root === undefined ? isRelativePath(first, names) : isPathFrom(root, names))
      yield { start: index, end: index + path.length };
  }
}

const isNoEscape = (name: string): boolean => NO_ESCAPE.test(name);
const isName = (name: string): boolean => isNoEscape(name) || WORD.test(name);

function isPathFrom(root: string, names: readonly string[]): boolean {
  if (names.some(isNoEscape) || root.startsWith('HK')) return true;
  const hasFile = FILE_ENDING.test(names.at(-1)!);
  if (LABEL.test(root))
    return names.every(isName) && (hasFile || names.some((name) => USUAL_FOLDER.test(name)));
  return (
    hasFile ||
    isName(names[0]!) ||
    (/^[C-E]:/.test(root) && /^[a-z]{2}|^.\\./.test(names.join('\\')))
  );
}

/** With no root to go by, `one\ntwo` and `a.txt\nb.txt` are lines. */
function isRelativePath(first: string, names: readonly string[]): boolean {
  const folders = [first, ...names.slice(0, -1)];
  if (!names.every(isName) || folders.some((name) => FILE_ENDING.test(name) || /\w\.$/.test(name)))
    return false;
  const isPlainlyNamed = names.some((name) => isNoEscape(name) && name.length > 2);
  const usual = [first, ...names].filter((name) => USUAL_FOLDER.test(name)).length;
  if (FILE_ENDING.test(names.at(-1)!)) return true;
  return first !== '' && (isPlainlyNamed || usual > 1 || (usual > 0 && names.length > 1));
}
