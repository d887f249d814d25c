// The findings that a team has accepted for now. Paths in it are relative to its own folder.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { isRecord } from '../core/options/option';
import { readJsonFile } from '../core/project/json-file';
import { isWithin } from '../core/project/paths';
import { quoted } from '../core/text/quoted';
import { quietly, readIfThere, toCorePath, withSlashes } from './disk';
import { atPath, readTextFile } from './read-file';
import { createFile, replaceFile } from './replace-file';

/** Later releases go on reading every earlier version. */
const VERSION = 1;
const ENTRY = /^[a-z-]+ [0-9a-f]+$/;

/** For each file, a fingerprint for each copy of a finding. */
type Entries = Map<string, string[]>;

export function parseBaseline(name: string, text: string): Entries {
  const json = readJsonFile(name, text);
  const { version, files } = isRecord(json.value) ? json.value : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION)
    throw json.mistakeAt(
      ['version'],
      `Version ${version} of a baseline needs a newer Stringsmith.`,
    );
  if (version !== VERSION || !isRecord(files))
    throw json.mistakeAt([], 'This is not a baseline. Write one with --write-baseline.');
  for (const [path, entries] of Object.entries(files)) {
    if (!Array.isArray(entries))
      throw json.mistakeAt(['files', path], `The entries of ${quoted(path)} must be a list.`);
    const wrong = entries.findIndex((entry) => typeof entry !== 'string' || !ENTRY.test(entry));
    if (wrong >= 0)
      throw json.mistakeAt(['files', path, wrong], 'An entry must be a rule and a fingerprint.');
  }
  return new Map(Object.entries(files as Record<string, string[]>));
}

/** Sorted, with an entry on each line, for small diffs. In ASCII, so that it has no findings itself. */
function spell(entries: Entries): string {
  const paths = [...entries.keys()].sort();
  const files = Object.fromEntries(paths.map((path) => [path, entries.get(path)!.toSorted()]));
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify({ version: VERSION, files }, null, 2).replace(/[^\0-~]/g, escape)}\n`;
}

export class Baseline {
  private readonly folders: string[];
  /** For each file that was checked, how many copies of each entry are still to be met. */
  private readonly unmet = new Map<string, Map<string, number>>();

  private constructor(
    private readonly file: string,
    private readonly entries: Entries,
  ) {
    const folder = dirname(resolve(file));
    this.folders = [folder, quietly(() => realpathSync(folder)) ?? folder];
  }

  static read(file: string): Baseline {
    return new Baseline(file, parseBaseline(file, readTextFile(file)));
  }

  /** What it holds about files that are still there and outside `covered` stays. */
  static toRewrite(file: string, covered: readonly string[]): Baseline {
    const text = existsSync(file) ? readTextFile(file) : '';
    // Anything else there is refused, so that a slip of the hand overwrites no other file.
    const isBlank = text.trim() === '' || (/^<{7} /m.test(text) && /"files": \{/.test(text));
    const baseline = new Baseline(file, isBlank ? new Map() : parseBaseline(file, text));
    for (const key of baseline.entries.keys()) {
      const paths = baseline.folders.map((folder) => toCorePath(resolve(folder, key)));
      const isCovered = paths.some((path) => covered.some((place) => isWithin(place, path)));
      if (isCovered || !existsSync(paths[0]!)) baseline.entries.delete(key);
    }
    return baseline;
  }

  /** Each entry accepts one finding, so that a second copy of it is new. */
  unknown<Item extends { fingerprint?: string }>(path: string, items: readonly Item[]): Item[] {
    const key = this.keyOf(path);
    const room = new Map<string, number>();
    for (const entry of this.entries.get(key) ?? []) room.set(entry, (room.get(entry) ?? 0) + 1);
    this.unmet.set(key, room);
    return items.filter(({ fingerprint = '' }) => {
      const left = room.get(fingerprint) ?? 0;
      if (left > 0) room.set(fingerprint, left - 1);
      return left === 0;
    });
  }

  /** How many entries of the files that were checked no longer match anything. */
  get staleCount(): number {
    const counts = [...this.unmet.values()].flatMap((room) => [...room.values()]);
    return counts.reduce((sum, count) => sum + count, 0);
  }

  record(path: string, items: readonly { fingerprint?: string }[]): void {
    const fingerprints = items.map(({ fingerprint }) => fingerprint!);
    if (fingerprints.length > 0) this.entries.set(this.keyOf(path), fingerprints);
    else this.entries.delete(this.keyOf(path));
  }

  write(): void {
    const [before, after] = [readIfThere(this.file), Buffer.from(spell(this.entries))];
    atPath(this.file, () => {
      if (!before) createFile(this.file, after);
      else if (!before.equals(after)) replaceFile(this.file, before, after);
    });
  }

  /** The path may have come through a link, or not. macOS spells accents apart. */
  private keyOf(path: string): string {
    const [one, other] = this.folders.map((folder) => relative(folder, path));
    return withSlashes(other!.length < one!.length ? other! : one!).normalize();
  }
}
