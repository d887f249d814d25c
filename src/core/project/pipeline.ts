// What happens to one file: decode, configure, scan, fix, encode. Callers only read and write bytes.
import { type Encoding, findEncoding } from '../charsets/code-pages';
import { decodeFile, encodeFile, type InvalidFile, type TextFile } from '../charsets/decode-file';
import { SAMPLE_BYTES } from '../charsets/sniff';
import type { FileOptions, Role, RuleLevels } from '../checks/file-options';
import type { Finding } from '../checks/finding';
import { planBulkFix } from '../checks/fixing/engine';
import { roleOf } from '../checks/fixing/role';
import { type Rule, rules } from '../checks/rules';
import { mayBeDamaged } from '../checks/scanning/sieve';
import { scan } from '../checks/scanning/scan';
import { suspectLines } from '../checks/scanning/suspect-lines';
import { checkGently, warmUp } from '../checks/scanning/warm-up';
import { SHEBANG_LENGTH } from '../languages/language-of-file';
import { applyEdits } from '../text/edits';
import { onFirstUse } from '../text/on-first-use';
import type { Steps } from '../text/steps';
import { TransformError } from '../text/transform-error';
import { type Configuration, configure, type Subject } from './configure';
import { rightEncoding } from './right-encoding';

/** Nobody edits these by hand, so only what is dangerous is worth a word. */
const OTHERS_WORK: readonly Role[] = ['generated', 'vendored'];

const looseDecoder = onFirstUse(() => new TextDecoder());

export interface Source<File = TextFile> {
  bytes: Uint8Array;
  file: File;
  options: FileOptions;
  isNamed: boolean;
}

export type OpenedFile = { configuration: Configuration } & (
  | { kind: 'unwanted' | 'binary' }
  | ({ kind: 'text' } & Source)
  | ({ kind: 'invalid' } & Source<InvalidFile>)
);

export interface FixedFile {
  fixed: number;
  text: string;
  bytes: Uint8Array;
}

/** Why a file's fixes would do harm, whatever they are. */
export type Obstacle = { kind: 'misread'; right: Encoding } | { kind: 'lossy' };

export function openFile(bytes: Uint8Array, subject: Subject): OpenedFile {
  const configuration = configure(subject, looseText(bytes.subarray(0, SHEBANG_LENGTH)));
  if (!configuration.isWanted) return { kind: 'unwanted', configuration };
  const file = decodeFile(bytes, configuration.encoding);
  if (file.kind === 'binary') return { kind: 'binary', configuration };
  const options = { ...configuration.options, encoding: file.encoding.id };
  const rest = { configuration, bytes, options, isNamed: subject.isNamed === true };
  return file.kind === 'text'
    ? { kind: 'text', file, ...rest }
    : { kind: 'invalid', file, ...rest };
}

/** In generated and vendored files, a run over a folder reports only errors. */
export function reportsOnlyErrors(options: FileOptions, text: string, isNamed: boolean): boolean {
  return !isNamed && OTHERS_WORK.includes(roleOf(options, text));
}

/** `text` is the file's own, or what a fix made of it. */
export function checkFile({ options, isNamed }: Source<unknown>, text: string): Finding[] {
  // Most files end here, before their role has been worked out.
  if (!mayBeDamaged(text)) return [];
  const withRole = { ...options, role: roleOf(options, text) };
  if (!reportsOnlyErrors(withRole, text, isNamed)) return scan(text, withRole);
  // Any rule may claim a character before an error does, but only where there is one to find.
  if (scan(text, { ...withRole, rules: onlyErrors(options.rules) }).length === 0) return [];
  return scan(text, withRole).filter(({ severity }) => severity === 'error');
}

function onlyErrors(levels: RuleLevels = {}): RuleLevels {
  const levelOf = ({ name, severity }: Rule): 'error' | 'off' =>
    (levels[name] ?? severity) === 'error' ? 'error' : 'off';
  return Object.fromEntries(rules.map((rule) => [rule.name, levelOf(rule)]));
}

/** Much quicker than a scan that an editor can resume, which only other texts then need. */
export function* isClean(text: string, options: FileOptions): Steps<boolean> {
  if (!mayBeDamaged(text)) return true;
  yield* warmUp();
  for (const { line, sifted } of suspectLines(text, options)) {
    if ((yield* checkGently(line, sifted)).length > 0) return false;
    yield;
  }
  return true;
}

/** A stray byte in someone else's file is not worth a word, and must not hide an error either. */
export function readDespiteInvalid(source: Source<InvalidFile>): Source | undefined {
  const { bytes, options, isNamed, file } = source;
  const start = looseText(bytes.subarray(0, SAMPLE_BYTES));
  if (file.encoding.id !== 'utf8' || !reportsOnlyErrors(options, start, isNamed)) return undefined;
  const levels = { ...options.rules, 'replacement-character': 'off' as const };
  return {
    ...source,
    file: { kind: 'text', text: looseText(bytes), encoding: file.encoding, hasBom: file.hasBom },
    options: { ...options, rules: levels },
  };
}

/** Applies the safe fixes, if there are any. Refuses where more would change than they say. */
export function fixFile({ bytes, file, options }: Source): FixedFile | undefined {
  const { edits, fixed } = planBulkFix(file.text, options);
  if (edits.length === 0) return undefined;
  const { id, label } = file.encoding;
  const obstacle = obstacleIn(bytes, id);
  if (obstacle?.kind === 'misread') throw new MisreadError(obstacle.right, file.encoding);
  if (obstacle)
    throw new TransformError(
      `Writing it as ${label} would change other bytes too, so it was left alone.`,
    );
  const text = applyEdits(file.text, edits);
  return { fixed, text, bytes: encodeFile({ ...file, text }) };
}

export class MisreadError extends TransformError {
  constructor(
    readonly right: Encoding,
    used: Encoding,
  ) {
    super(
      `It is valid ${right.label} and only looks damaged as ${used.label}, so it was left alone.`,
    );
  }
}

/** `declared` is the encoding that the project gives the file, which an editor may not have used. */
export function obstacleIn(
  bytes: Uint8Array,
  openedAs: string,
  declared?: Encoding,
): Obstacle | undefined {
  const file = decodeFile(bytes, findEncoding(openedAs));
  const meant = declared && decodeFile(bytes, declared);
  const isMeant = meant?.kind === 'text' && !rightEncoding(bytes, meant.encoding.id);
  // Read in a code page, part of a UTF-8 character can pass for damage: "à" ends in a no-break space.
  const right = isMeant ? meant.encoding : rightEncoding(bytes, openedAs);
  const readsAlike = isMeant && file.kind === 'text' && file.text === meant.text;
  if (right && !readsAlike) return { kind: 'misread', right };
  if (file.kind === 'binary') return undefined;
  // Some encodings have two spellings of a character, and would write the other one.
  return file.kind === 'text' && sameBytes(encodeFile(file), bytes) ? undefined : { kind: 'lossy' };
}

export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  if (one.length !== other.length) return false;
  for (let i = 0; i < one.length; i++) if (one[i] !== other[i]) return false;
  return true;
}

export function looseText(bytes: Uint8Array): string {
  return looseDecoder().decode(bytes);
}
