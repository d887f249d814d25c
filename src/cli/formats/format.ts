import { repositoryOf, rootOf } from '../../core/project/folders';
import { isWithin, parentOf, relativeTo } from '../../core/project/paths';
import { folders, toCorePath } from '../disk';
import type { Target } from '../list-files';
import type { Extras, Placed } from '../placed';

/** Prints a text and a line break. */
export type Write = (text: string) => void;

export interface Format {
  extras?: Extras;
  /** In a dry run, the safe fixes among them would be applied. */
  list(file: Target, findings: readonly Placed[], isDryRun: boolean): void;
  /** Standard error has been told already. */
  fail?(file: Target | undefined, message: string): void;
  end?(): void;
}

/** The message, with why its fix is not safe or that it would be applied. */
export function describe({ message, reason, safe }: Placed, isDryRun: boolean): string {
  if (safe && isDryRun) return `${message} (would fix)`;
  return reason === undefined ? message : `${message} (not fixed in bulk: ${reason})`;
}

/** As git and code hosts name a file: from the top of its repository, or else the working folder. */
export function repositoryPath({ path, opened }: Target): string {
  const folder = folders.get(parentOf(path)!)!;
  const working = toCorePath('');
  const base = !repositoryOf(folder) && isWithin(working, path) ? working : rootOf(folder, opened);
  return relativeTo(base, path);
}
