// `.stringsmith.json`, declared once for its reader and its schema.
import type { Encoding } from '../charsets/code-pages';
import { encoding } from '../charsets/encoding-option';
import { type Role, ROLES, type RuleLevels } from '../checks/file-options';
import { allowedCharacters, ruleLevels } from '../checks/scanning/scan-options';
import {
  choice,
  integer,
  isRecord,
  listOf,
  nonEmptyString,
  type Option,
  type OptionTable,
  parsed,
  readOption,
  required,
  string,
  type Values,
  withDefault,
  wrongValue,
} from '../options/option';
import type { Edit } from '../text/edits';
import { lineBreakOf } from '../text/lines';
import { loadJsonParser } from '../text/on-first-use';
import { quoted } from '../text/quoted';
import { TransformError } from '../text/transform-error';
import type { PathTest } from './glob-pattern';
import { deepGlobMatcher } from './globs';
import { type JsonFile, type JsonPath, readJsonFile } from './json-file';

export const PROJECT_FILE = '.stringsmith.json';
/** Grows when a file would mean something else. A file that names no version has version 1. */
const LATEST_VERSION = 1;

/** What a project file, one of its overrides, or the flags say about a file. */
export interface Choices {
  rules?: RuleLevels;
  allowedCharacters?: string;
  language?: string;
  encoding?: Encoding;
  role?: Role;
}

/** The file's own keys, and then each override. Paths are relative to the file's folder. */
export type ProjectFile = { matches: PathTest; excludes: PathTest; choices: Choices }[];

export function globList(description: string): Option<string[] | undefined> {
  return listOf(
    parsed(description, (glob) => {
      if (glob.trim() === '') throw new TransformError('must not hold an empty glob.');
      if (glob.startsWith('!'))
        throw new TransformError(`cannot be negated: for a name, write ${quoted(`./${glob}`)}.`);
      return glob;
    }),
  );
}

const sharedKeys = {
  exclude: withDefault(
    globList('Globs of files that are not checked. One with no slash holds in every folder.'),
    [],
  ),
  rules: ruleLevels,
  allowedCharacters: withDefault<string | undefined>(allowedCharacters, undefined),
};

export const overrideKeys = {
  files: required(globList('Globs of the files that this is for.')),
  ...sharedKeys,
  language: nonEmptyString('Their VS Code language id, instead of what their names imply.'),
  encoding: encoding('Their encoding, unless they have a byte-order mark.'),
  role: choice('What they are for, which decides what is fixed in bulk.', ROLES),
};

export const projectKeys = {
  $schema: string('The schema of this file, for editors other than VS Code.'),
  version: integer(`The version of this file's format: ${LATEST_VERSION}.`, 1),
  ...sharedKeys,
  overrides: {
    kind: 'list',
    description: 'Other choices for some files. Where several match, later ones win.',
    schema: { type: 'array' },
    default: [],
    read(value) {
      if (!Array.isArray(value)) throw wrongValue('a list', value);
      return value;
    },
  } satisfies Option<unknown[]>,
};

/** A mistake is a `TransformError` that starts with `name`, the line and the column. */
export function readProjectFile(name: string, text: string): ProjectFile {
  const json = readJsonFile(name, text);
  const top = json.value === undefined ? {} : json.value;
  if (isRecord(top) && typeof top.version === 'number' && top.version > LATEST_VERSION) {
    const message = `Version ${top.version} of this format needs a newer Stringsmith.`;
    throw json.mistakeAt(['version'], message);
  }
  const { exclude, rules, allowedCharacters, overrides } = readKeys(json, [], top, projectKeys);
  return [
    {
      matches: () => true,
      excludes: deepGlobMatcher(exclude),
      choices: { rules, allowedCharacters },
    },
    ...overrides.map((override, index) => {
      const at = ['overrides', index];
      const { files, exclude, ...choices } = readKeys(json, at, override, overrideKeys);
      return { matches: deepGlobMatcher(files), excludes: deepGlobMatcher(exclude), choices };
    }),
  ];
}

/** Changes the allowed characters that hold for `path`, where they are set. Comments stay. */
export function allowingEdits(
  text: string,
  path: string,
  change: (allowed: string | undefined) => string,
): Edit[] {
  const parts = readProjectFile(PROJECT_FILE, text);
  const index = parts.findLastIndex(
    ({ matches, choices }) => choices.allowedCharacters !== undefined && matches(path),
  );
  const at = [...(index > 0 ? ['overrides', index - 1] : []), 'allowedCharacters'];
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const layout = {
    insertSpaces: indent[0] === ' ',
    tabSize: indent.length,
    eol: lineBreakOf(text),
  };
  const allowed = change(parts[index]?.choices.allowedCharacters);
  return loadJsonParser()
    .modify(text, at, allowed, { formattingOptions: layout })
    .map(({ offset, length, content }) => ({ start: offset, end: offset + length, text: content }));
}

function readKeys<Table extends OptionTable>(
  json: JsonFile,
  at: JsonPath,
  given: unknown,
  table: Table,
): Values<Table> {
  if (!isRecord(given)) throw json.mistakeAt(at, `This ${wrongValue('an object', given).message}`);
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(table, key));
  if (unknown !== undefined) {
    const known = Object.keys(table).join(', ');
    const message = `There is no key ${quoted(unknown)} here. The keys are ${known}.`;
    throw json.mistakeAt([...at, unknown], message);
  }
  const values = Object.entries(table).map(([key, option]) => {
    const read = (value: unknown, place: JsonPath): unknown => {
      try {
        return readOption(quoted(key), option, value);
      } catch (error) {
        throw error instanceof TransformError ? json.mistakeAt(place, error.message) : error;
      }
    };
    // Each member is tried alone first, so that the mistake is found on its own line.
    const value = given[key];
    if (option.item && Array.isArray(value))
      value.forEach((item, index) => read([item], [...at, key, index]));
    if (option.kind === 'object' && isRecord(value))
      for (const name in value) read({ [name]: value[name] }, [...at, key, name]);
    return [key, read(value, value === undefined ? at : [...at, key])];
  });
  return Object.fromEntries(values) as Values<Table>;
}
