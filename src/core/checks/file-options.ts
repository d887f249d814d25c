import type { Encoding } from '../charsets/code-pages';
import type { CharacterSet } from '../text/character-set';
import type { ScanOptions, Severity } from './finding';

export const ROLES = [
  'source',
  'test',
  'translation',
  'fixture',
  'generated',
  'vendored',
  'diff',
  'unknown',
] as const;

/** What a file is for. */
export type Role = (typeof ROLES)[number];

export type RuleLevels = Record<string, Severity | 'off'>;

/** What a project knows about a file, beyond what the library's callers can say. */
export interface FileOptions extends ScanOptions {
  /** Instead of what the path and the first lines tell. */
  role?: Role;
  /** Roles that the file does not have, whatever its path and first lines suggest. */
  notRoles?: readonly Role[];
  /** `stringsmith-ignore` comments have no effect. */
  noInlineIgnores?: boolean;
  /** Nobody will read the findings, so a rule may spare itself a costly message. */
  withoutMessages?: boolean;
}

/** A set of rules, with a bit for each in their order. */
export type RuleSet = number;

export type FileKind = Pick<CheckedScanOptions, 'language' | 'encoding'>;

export interface CheckedScanOptions extends Pick<
  FileOptions,
  'noInlineIgnores' | 'withoutMessages'
> {
  language: string;
  role(): Role;
  encoding?: Encoding;
  allowed: CharacterSet;
  levels: RuleLevels;
  activeRules: RuleSet;
}
