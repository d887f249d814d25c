// What holds for one file. Flags win over the project file, and that over VS Code's settings.
import { type Encoding, findEncoding, UTF_8 } from '../charsets/code-pages';
import type { FileOptions, Role } from '../checks/file-options';
import { TransformError } from '../text/transform-error';
import { associatedLanguage } from './associations';
import { type Folder, rootOf, upToRepository } from './folders';
import { relativeTo } from './paths';
import type { Choices } from './project-file';
import type { Settings } from './settings';

/** VS Code takes these for UTF-8 whatever its settings say, and so do we our own file. */
const ALWAYS_UTF_8 = /\/\.vscode\/|\.code-workspace$|\/\.stringsmith\.json$/;

/** VS Code's settings for one file, from the editor itself or from `.vscode/settings.json`. */
export interface EditorSettings {
  associations: unknown;
  for(language: string): {
    settings: Settings;
    encoding?: Encoding;
    guessesEncoding?: boolean;
    isExcluded: boolean;
  };
}

/** Where a file lies. An untitled document lies nowhere. */
export interface Site {
  /** Absolute, with forward slashes. */
  path: string;
  folder: Folder;
  /** The folders that the user works in or has named, which may be the project's top. */
  opened: readonly string[];
  /** Piped text has a folder, and so settings, but its path says nothing about it. */
  isNameless?: boolean;
}

export interface Subject {
  site: Site | undefined;
  editor: EditorSettings;
  /** That of an open document, if VS Code knows it. */
  language?: string;
  flags?: Choices & Pick<FileOptions, 'noInlineIgnores'>;
  /** The user asked for this very file, and not for a folder that holds it. */
  isNamed?: boolean;
}

export interface Configuration {
  isWanted: boolean;
  /** All but the encoding, which the bytes may overrule. */
  options: FileOptions;
  /** What to read the file as. */
  encoding: Encoding | undefined;
  /** That encoding, if the project says so and VS Code does not know it. */
  projectEncoding: Encoding | undefined;
  /** In the project file. Nothing may be fixed then, since it may be what the file was to spare. */
  mistake: TransformError | undefined;
}

/** `start` is the start of the file's text, for its `#!` line. */
export function configure(subject: Subject, start: string): Configuration {
  const { site, editor, flags = {} } = subject;
  const project = site ? projectChoices(site) : { layers: [], isExcluded: false };
  const layers = [...project.layers, flags];
  const last = <Key extends keyof Choices>(key: Key): Choices[Key] =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key];

  const language =
    last('language') ??
    subject.language ??
    (site && associatedLanguage(site.path, start, editor.associations));
  const { settings, encoding, isExcluded } = editor.for(language ?? 'plaintext');
  const projectEncoding =
    site && ALWAYS_UTF_8.test(site.path)
      ? ((subject.isNamed ? flags.encoding : undefined) ?? UTF_8)
      : (last('encoding') ?? (site && charsetOf(site)));
  const attributed = site ? attributedRoles(site) : [];
  return {
    isWanted: settings['diagnostics.enabled'] && !isExcluded && !project.isExcluded,
    options: {
      language,
      path: site && !site.isNameless ? pathInProject(site) : undefined,
      role: last('role') ?? attributed.find(([, isSet]) => isSet)?.[0],
      notRoles: attributed.filter(([, isSet]) => !isSet).map(([role]) => role),
      rules: Object.assign({}, settings['diagnostics.rules'], ...layers.map(({ rules }) => rules)),
      allowedCharacters: last('allowedCharacters') ?? settings['diagnostics.allowedCharacters'],
      noInlineIgnores: flags.noInlineIgnores,
    },
    encoding: projectEncoding ?? encoding,
    projectEncoding,
    mistake: project.mistake,
  };
}

export function pathInProject({ folder, opened, path }: Site): string {
  return relativeTo(rootOf(folder, opened), path);
}

/** Whether a project file excludes a file or folder that lies in `folder`. */
export function isExcludedByProject(folder: Folder, path: string): boolean {
  // An outer file's globs stay in force, or naming a file would reach what a walk does not.
  return upToRepository(folder).some(({ path: base, projectFile }) => {
    if (!Array.isArray(projectFile)) return false;
    const inside = relativeTo(base, path);
    return projectFile.some(({ matches, excludes }) => excludes(inside) && matches(inside));
  });
}

/** The folder of the project file that governs a folder's files. */
export function governingFolder(folder: Folder): Folder | undefined {
  return upToRepository(folder).find(({ projectFile }) => projectFile);
}

function projectChoices({ folder, path }: Site): {
  layers: Choices[];
  isExcluded: boolean;
  mistake?: TransformError;
} {
  const { path: base = '', projectFile = [] } = governingFolder(folder) ?? {};
  const isExcluded = isExcludedByProject(folder, path);
  const mistake = upToRepository(folder)
    .map((above) => above.projectFile)
    .find((file) => file instanceof TransformError);
  const parts = projectFile instanceof TransformError ? [] : projectFile;
  const matching = parts.filter(({ matches }) => matches(relativeTo(base, path)));
  return { layers: matching.map(({ choices }) => choices), isExcluded, mistake };
}

/** UTF-8 is the default and stands in most templates, so it does not overrule `files.encoding`. */
function charsetOf({ folder, path }: Site): Encoding | undefined {
  for (let at: Folder | undefined = folder; at; at = at.outer) {
    if (!at.editorConfig) continue;
    const inside = relativeTo(at.path, path);
    const name = at.editorConfig.charsets.findLast(({ matches }) => matches(inside))?.name;
    if (name !== undefined) return name.startsWith('utf-8') ? undefined : findEncoding(name);
    if (at.editorConfig.isRoot) break;
  }
  return undefined;
}

/** What `.gitattributes` sets and unsets. Nearer files and later lines win. */
function attributedRoles({ folder, path }: Site): [Role, boolean][] {
  const said = new Map<Role, boolean | undefined>();
  for (const { path: base, attributes = [] } of upToRepository(folder).reverse()) {
    for (const { matches, roles } of attributes)
      if (matches(relativeTo(base, path), false)) roles.forEach((is, role) => said.set(role, is));
  }
  return [...said].filter((entry): entry is [Role, boolean] => entry[1] !== undefined);
}
