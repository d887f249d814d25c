// The `.vscode/settings.json` files that govern a path: a folder's own over those above it.
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { globMatcher } from '../core/project/globs';
import type { EditorSettings } from '../core/project/configure';
import { readSettings, type Settings } from '../core/project/settings';
import type { Encoding } from '../core/charsets/code-pages';
import { TransformError } from '../core/text/transform-error';
import { readOption } from '../core/options/option';
import { encoding } from '../core/charsets/encoding-option';
import { withSlashes } from './disk';
import { atPath } from './read-file';
import {
  languagesIn,
  overlay,
  readSettingsFile,
  type StoredSettings,
  storedValue,
} from './settings-file';

const SETTINGS_FILE = join('.vscode', 'settings.json');
const NO_LANGUAGE = '';

interface LanguageSettings {
  settings: Settings;
  encoding: Encoding | undefined;
  excludes(path: string): boolean;
}

/** Its paths are absolute. */
class FolderSettings {
  private readonly file: string;
  private readonly stored: StoredSettings;
  private readonly languages: string[];
  private readonly associations: unknown;
  private readonly byLanguage = new Map<string, LanguageSettings>();

  constructor(
    private readonly root: string,
    private readonly outer?: FolderSettings,
  ) {
    this.file = join(root, SETTINGS_FILE);
    this.stored = existsSync(this.file) ? readSettingsFile(this.file) : {};
    this.languages = [...(outer?.languages ?? [NO_LANGUAGE]), ...languagesIn(this.stored)];
    this.associations = this.value('files.associations', NO_LANGUAGE);
  }

  of(path: string): EditorSettings {
    return {
      associations: this.associations,
      for: (language) => {
        const { settings, encoding, excludes } = this.for(language);
        return { settings, encoding, isExcluded: excludes(path) };
      },
    };
  }

  excludesInEveryLanguage(path: string): boolean {
    return this.languages.every((language) => this.for(language).excludes(path));
  }

  private for(language: string): LanguageSettings {
    let found = this.byLanguage.get(language);
    if (!found) this.byLanguage.set(language, (found = this.read(language)));
    return found;
  }

  private read(language: string): LanguageSettings {
    const outer = this.outer?.for(language);
    return atPath(this.file, () => {
      const settings = readSettings(
        (key) =>
          key.startsWith('diagnostics.') ? this.value(`stringsmith.${key}`, language) : undefined,
        // With the default in its place, `fix` would change what the setting was meant to spare.
        (message) => {
          throw new TransformError(message);
        },
      );
      const hasGlobs = storedValue(this.stored, 'stringsmith.diagnostics.exclude', language);
      const matches = globMatcher(hasGlobs ? settings['diagnostics.exclude'] : []);
      const named = this.value('files.encoding', language);
      return {
        settings,
        encoding: readOption('The setting "files.encoding"', encoding(''), named),
        excludes: (path) =>
          (hasGlobs !== undefined && matches(withSlashes(relative(this.root, path)))) ||
          outer?.excludes(path) === true,
      };
    });
  }

  private value(key: string, language: string): unknown {
    return overlay(this.outer?.value(key, language), storedValue(this.stored, key, language));
  }
}

const byFolder = new Map<string, FolderSettings>();

/** Looks from an absolute folder up to the top of its repository. */
export function settingsAround(folder: string): FolderSettings {
  let found = byFolder.get(folder);
  if (!found) {
    const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
    const outer = isTop ? undefined : settingsAround(dirname(folder));
    const hasOwn = existsSync(join(folder, SETTINGS_FILE));
    byFolder.set(folder, (found = outer && !hasOwn ? outer : new FolderSettings(folder, outer)));
  }
  return found;
}
