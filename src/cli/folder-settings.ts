// Finds and reads the `.vscode/settings.json` that governs a path.
import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { globMatcher } from '../core/files/globs';
import { languageOfFile } from '../core/files/language-of-file';
import { readSettings, type Settings } from '../core/settings';
import type { Encoding } from '../core/text/code-pages';
import { TransformError } from '../core/transform-error';
import { isRecord, readOption } from '../core/transforms/options';
import { encoding } from '../core/transforms/text-options';
import { locator } from './locate';
import { complain } from './output';
import { atPath, readTextFile } from './read-file';

const SETTINGS_FILE = join('.vscode', 'settings.json');

export interface LanguageSettings {
  settings: Settings;
  encoding: Encoding | undefined;
  /** Takes an absolute path. */
  excludes(path: string): boolean;
}

export class FolderSettings {
  private readonly file: string;
  private readonly stored: Record<string, unknown>;
  private readonly byLanguage = new Map<string, LanguageSettings>();
  private readonly reported = new Set<string>();

  constructor(private readonly root: string) {
    this.file = join(root, SETTINGS_FILE);
    this.stored = existsSync(this.file) ? readJsonc(this.file) : {};
  }

  languageOf(path: string, text?: string): string {
    return languageOfFile(withSlashes(path), text, this.stored['files.associations']);
  }

  for(language: string): LanguageSettings {
    let found = this.byLanguage.get(language);
    if (!found) this.byLanguage.set(language, (found = this.read(language)));
    return found;
  }

  private read(language: string): LanguageSettings {
    const settings = readSettings(
      (key) => this.value(`stringsmith.${key}`, language),
      (message) => {
        if (!this.reported.has(message)) complain(`${this.file}: ${message}`);
        this.reported.add(message);
      },
    );
    const matches = globMatcher(settings['diagnostics.exclude']);
    return {
      settings,
      encoding: atPath(this.file, () =>
        readOption(
          'The setting "files.encoding"',
          encoding(''),
          this.value('files.encoding', language),
        ),
      ),
      excludes: (path) => matches(withSlashes(relative(this.root, path))),
    };
  }

  /** As in VS Code, a language's section wins, and its objects are merged into the general ones. */
  private value(key: string, language: string): unknown {
    const sections = Object.entries(this.stored).filter(([name]) => name.includes(`[${language}]`));
    return sections
      .toSorted(([one], [other]) => other.length - one.length)
      .map(([, section]) => (isRecord(section) ? section[key] : undefined))
      .reduce(
        (general, own) =>
          isRecord(general) && isRecord(own) ? { ...general, ...own } : (own ?? general),
        this.stored[key],
      );
  }
}

const byFolder = new Map<string, FolderSettings>();

/** The nearest settings at or above an absolute folder, within its repository. */
export function settingsAround(folder: string): FolderSettings {
  let found = byFolder.get(folder);
  if (!found) {
    const isRoot =
      dirname(folder) === folder ||
      [SETTINGS_FILE, '.git'].some((name) => existsSync(join(folder, name)));
    byFolder.set(
      folder,
      (found = isRoot ? new FolderSettings(folder) : settingsAround(dirname(folder))),
    );
  }
  return found;
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

function readJsonc(path: string): Record<string, unknown> {
  const text = readTextFile(path);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { line, column } = locator(text)(errors[0].offset);
    throw new TransformError(
      `${path}:${line}:${column}: This is not valid JSON (${printParseErrorCode(errors[0].error)}).`,
    );
  }
  return isRecord(value) ? value : {};
}
