// What each folder says about the files in and below it, read once. Paths are absolute.
import { decodeFile } from '../charsets/decode-file';
import { TransformError } from '../text/transform-error';
import { type EditorConfig, readEditorConfig } from './editor-config';
import { type AttributeLine, readAttributes } from './git-patterns';
import { isWithin, parentOf } from './paths';
import { PROJECT_FILE, type ProjectFile, readProjectFile } from './project-file';

export const CONFIGURING_FILES = [PROJECT_FILE, '.editorconfig', '.gitattributes'];
export const VERSION_CONTROL_FOLDERS = ['.git', '.hg', '.svn'];

/** What lies at the top of a project that is not under version control, such as a source archive. */
const SIGN_OF_PROJECT = new RegExp(
  `^(?:${[
    /\.(?:stringsmith\.json|vscode|editorconfig|gitignore|gitattributes)/,
    /(?:package|composer)\.json|(?:Cargo|pyproject)\.toml|go\.mod|pom\.xml|setup\.py|Gemfile/,
    /configure(?:\.ac)?|CMakeLists\.txt|meson\.build|build\.gradle(?:\.kts)?|.+\.(?:sln|cabal)/,
    /(?:LICEN[CS]E|COPYING)(?:\..+)?/,
  ]
    .map(({ source }) => source)
    .join('|')})$`,
);
/** These hold such files too, and are no projects. */
const SHARED_FOLDER =
  /^(?:\/?[a-z]:)?(?:\/(?:home|Users)(?:\/[^/]+)?|\/root|(?:\/private)?\/tmp)?$/i;

/** All that the editor and the command line supply. */
export interface Disk {
  /** Empty for a folder that cannot be read. */
  namesIn(folder: string): Promise<readonly string[]>;
  /** Undefined for a file that cannot be read. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** The path as messages give it. */
  shown(path: string): string;
}

export interface Folder {
  path: string;
  outer: Folder | undefined;
  isRepository: boolean;
  looksLikeProject: boolean;
  /** A mistake in it counts only for the files that it governs, so it is kept for them. */
  projectFile?: ProjectFile | TransformError;
  editorConfig?: EditorConfig;
  attributes?: AttributeLine[];
}

export class Folders {
  private readonly reading = new Map<string, Promise<Folder>>();
  private readonly ready = new Map<string, Folder>();

  constructor(private readonly disk: Disk) {}

  /** `names` spares a listing, where the caller has just made one. */
  read(path: string, names?: readonly string[]): Promise<Folder> {
    let folder = this.reading.get(path);
    if (!folder) this.reading.set(path, (folder = this.readNow(path, names)));
    return folder;
  }

  /** Undefined until `read` is done. */
  get(path: string): Folder | undefined {
    return this.ready.get(path);
  }

  /** A copy that reads one folder, and those in it, anew. Work under way can go on with this one. */
  without(changed: string): Folders {
    const copy = new Folders(this.disk);
    for (const [path, folder] of this.ready) {
      if (isWithin(changed, path)) continue;
      copy.ready.set(path, folder);
      copy.reading.set(path, this.reading.get(path)!);
    }
    return copy;
  }

  private async readNow(path: string, listed?: readonly string[]): Promise<Folder> {
    const above = parentOf(path);
    const [outer, names] = await Promise.all([
      above === undefined ? undefined : this.read(above),
      listed ?? this.disk.namesIn(path),
    ]);
    const folder: Folder = {
      path,
      outer,
      isRepository: names.some((name) => VERSION_CONTROL_FOLDERS.includes(name)),
      looksLikeProject: names.some((name) => SIGN_OF_PROJECT.test(name)),
    };
    if (names.includes(PROJECT_FILE))
      folder.projectFile = await this.projectFileAt(`${path}/${PROJECT_FILE}`);
    if (names.includes('.editorconfig'))
      folder.editorConfig = readEditorConfig(await this.textAt(`${path}/.editorconfig`));
    if (names.includes('.gitattributes'))
      folder.attributes = readAttributes(await this.textAt(`${path}/.gitattributes`));
    this.ready.set(path, folder);
    return folder;
  }

  /** Other tools' files are read as far as they can be: a comment may be in any encoding. */
  private async textAt(path: string): Promise<string> {
    const bytes = (await this.disk.read(path)) ?? new Uint8Array();
    const file = decodeFile(bytes);
    return file.kind === 'text' ? file.text : new TextDecoder().decode(bytes);
  }

  private async projectFileAt(path: string): Promise<ProjectFile | TransformError> {
    const name = this.disk.shown(path);
    const bytes = await this.disk.read(path);
    const file = bytes && decodeFile(bytes);
    if (!file || file.kind === 'binary')
      return new TransformError(`${name}: This cannot be read as a text file.`);
    if (file.kind === 'invalid')
      return new TransformError(`${name}: ${file.reason} Save the file as UTF-8.`);
    try {
      return readProjectFile(name, file.text);
    } catch (error) {
      if (error instanceof TransformError) return error;
      throw error;
    }
  }
}

/** The folder and those above it, nearest first, as far as the top of its repository. */
export function upToRepository(folder: Folder): Folder[] {
  const chain = [folder];
  for (let at = folder; !at.isRepository && at.outer; at = at.outer) chain.push(at.outer);
  return chain;
}

export function repositoryOf(folder: Folder): Folder | undefined {
  return folder.isRepository ? folder : folder.outer && repositoryOf(folder.outer);
}

/**
 * The top of a folder's project: its repository, or else the outermost folder that looks like a
 * project or is among those `opened`. The nearest would not do, since a fixture can look like one.
 */
export function rootOf(folder: Folder, opened: readonly string[]): string {
  const repository = repositoryOf(folder);
  if (repository) return repository.path;
  const chain = upToRepository(folder);
  const isOpened = ({ path }: Folder): boolean => opened.includes(path);
  const isProject = (one: Folder): boolean =>
    (one.looksLikeProject || isOpened(one)) && !SHARED_FOLDER.test(one.path);
  return (chain.findLast(isProject) ?? chain.find(isOpened) ?? folder).path;
}
