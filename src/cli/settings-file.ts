// Reads a `settings.json` as VS Code does.
import { isRecord } from '../core/options/option';
import { readJsonFile } from '../core/project/json-file';
import { readTextFile } from './read-file';

export type StoredSettings = Record<string, unknown>;

export function readSettingsFile(path: string): StoredSettings {
  const { value } = readJsonFile(path, readTextFile(path));
  return isRecord(value) ? value : {};
}

/** The languages that have a section, such as "[markdown]" or "[c][cpp]". */
export function languagesIn(stored: StoredSettings): string[] {
  return Object.keys(stored).flatMap((name) => name.match(/(?<=\[)[^\]]+/g) ?? []);
}

/** A language's section wins over the general value, and one of its own over a shared one. */
export function storedValue(stored: StoredSettings, key: string, language: string): unknown {
  const sections = Object.keys(stored)
    .filter((name) => name.includes(`[${language}]`))
    .sort((one, other) => other.length - one.length)
    .map((name) => stored[name]);
  return [stored, ...sections].map((section) => lookUp(section, key)).reduce(overlay);
}

/** Objects are merged, and anything else is replaced. */
export function overlay(below: unknown, above: unknown): unknown {
  return isRecord(below) && isRecord(above) ? { ...below, ...above } : (above ?? below);
}

/** A dot in a name is the same as a nested object. */
function lookUp(section: unknown, key: string): unknown {
  if (!isRecord(section)) return undefined;
  return Object.entries(section)
    .map(([name, value]) => {
      if (key.startsWith(`${name}.`)) return lookUp(value, key.slice(name.length + 1));
      if (name.startsWith(`${key}.`)) return { [name.slice(key.length + 1)]: value };
      return name === key ? value : undefined;
    })
    .reduce(overlay, undefined);
}
