// What a file is for, from its path and its first lines.
import { languageOf } from '../../languages';
import type { Language } from '../../languages/language';
import { languageOfFile, languageOfText } from '../../languages/language-of-file';
import { splitLines } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import type { FileOptions, Role } from '../file-options';
import {
  FIXTURE,
  GENERATED,
  isTestPath,
  TRANSLATED_TEXT,
  TRANSLATION,
  VENDORED,
} from './role-paths';

/** How much of a file's start counts. A licence often comes before the note of a generator. */
export const HEAD = { lines: 30, length: 8000 };

const COMMENT_LINE = String.raw`^[^\w\n]*(?:[/#*;%!]|--|\.\.|"""|\.\\")[^\n]{0,200}?`;
const GENERATOR_NOTES = [
  String.raw`@generated\b|<auto-?generated`,
  String.raw`\bdo not (?:edit|modify)(?: (?:this file|by hand|manually|directly)| *(?:[^\w\s,]|$))`,
  String.raw`\b(?:file|code) (?:is |was |has been )?(?:auto-?|automatically |machine[- ])?generated (?:by|from|with|using|automatically)`,
  String.raw`\b(?:file|code) (?:is|was|has been) (?:an? )?(?:auto-?|automatically |machine[- ])?generated`,
  String.raw`(?<=^\W*)(?:auto-?|automatically |machine[- ])generated\b`,
  String.raw`(?<=^\W*)generated (?:automatically )?(?:by|from|with|using)\b`,
  String.raw`\bthis is an? (?:auto-?|automatically )?generated\b`,
];
const GENERATOR_NOTE = new RegExp(`${COMMENT_LINE}(?:${GENERATOR_NOTES.join('|')})`, 'im');
const PATCH = /^diff --git |^--- .+\n\+\+\+ /m;
const MINIFIABLE = /\.(?:[cm]?js|css)$/i;
const MINIFIED_LINE = { length: 1000, statements: 15 };

export interface FileProfile {
  language: string;
  /** Worked out when first asked, since a clean file needs none. */
  role(): Role;
}

/** `text` may be only the start of the file. */
export function profileOf(
  { path, language, role, notRoles = [] }: FileOptions,
  text: string,
): FileProfile {
  const head = path === undefined ? '' : headOf(text);
  const file = path?.replaceAll('\\', '/');
  const known = language ?? (file === undefined ? 'plaintext' : languageOfFile(file, head));
  const id = languageOfText(known ?? 'unknown', head);
  const findRole = (): Role =>
    role ??
    rolesFrom(file, languageOf(id), head).find((one) => !notRoles.includes(one)) ??
    'source';
  return { language: id, role: onFirstUse(findRole) };
}

export function roleOf(options: FileOptions, text: string): Role {
  return profileOf(options, text).role();
}

function headOf(text: string): string {
  const lines = text.slice(0, 2 * HEAD.length).replace(/^\ufeff/, '');
  return splitLines(lines, HEAD.lines).join('\n').slice(0, HEAD.length);
}

/** The most protective is first. */
function rolesFrom(path: string | undefined, language: Language, head: string): Role[] {
  const { kind } = language;
  if (kind === 'diff' || (kind === 'unknown' && PATCH.test(head))) return ['diff'];
  if (path === undefined) return [];
  const isProgram = kind === 'code' && !language.isData;
  const isTest = isTestPath(path);
  const signs: [Role, boolean][] = [
    ['vendored', VENDORED.test(path)],
    ['generated', GENERATED.test(path) || hasGeneratorNote(language, head)],
    ['generated', MINIFIABLE.test(path) && head.split('\n').some(isMinified)],
    ['fixture', FIXTURE.test(path) || (isTest && !(isProgram && canLex(language)))],
    ['test', isTest],
    ['translation', TRANSLATION.test(path) || (!isProgram && TRANSLATED_TEXT.test(path))],
    ['unknown', !canLex(language)],
  ];
  return signs.filter(([, isShown]) => isShown).map(([role]) => role);
}

/** In prose a star or a hash starts a list or a heading, which may well speak of generated files. */
function hasGeneratorNote({ kind }: Language, head: string): boolean {
  const isProse = kind === 'markdown' || kind === 'prose';
  return GENERATOR_NOTE.test(isProse ? head.replace(/^ *[*#].*/gm, '') : head);
}

function isMinified(line: string): boolean {
  return (
    line.length > MINIFIED_LINE.length && line.split(/[;{}]/).length > MINIFIED_LINE.statements
  );
}

function canLex({ kind, lexesCode, holdsCommands }: Language): boolean {
  return kind === 'code' ? Boolean(lexesCode || holdsCommands) : kind !== 'unknown';
}
