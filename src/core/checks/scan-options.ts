import { type CharacterSet, parseCharacterSet } from '../text/character-set';
import type { Encoding } from '../text/code-pages';
import { quoted } from '../text/quoted';
import { TransformError } from '../transform-error';
import {
  choice,
  isRecord,
  type Option,
  parsed,
  readOption,
  withDefault,
  wrongValue,
} from '../transforms/options';
import { commonOptions } from '../transforms/run';
import { encoding } from '../transforms/text-options';
import type { Severity } from './finding';
import { rules } from './rules';

type RuleLevels = Record<string, Severity | 'off'>;

export interface CheckedScanOptions {
  language: string;
  encoding?: Encoding;
  allowed: CharacterSet;
  levels: RuleLevels;
}

const OPTION_NAMES = ['language', 'encoding', 'allowedCharacters', 'rules'];

const level = choice('', ['error', 'warning', 'information', 'hint', 'off']);
const savedEncoding = encoding('The encoding that the text will be saved in.');

export const ruleLevels: Option<RuleLevels> = {
  kind: 'object',
  description: 'A severity, or "off", for each rule.',
  schema: {
    type: 'object',
    properties: Object.fromEntries(
      rules.map(({ name, explanation }) => [name, { ...level.schema, description: explanation }]),
    ),
    additionalProperties: false,
  },
  default: {},
  read(value) {
    if (!isRecord(value)) throw wrongValue('an object', value);
    for (const [rule, given] of Object.entries(value)) {
      if (!rules.some(({ name }) => name === rule))
        throw new TransformError(`names no known rule: ${quoted(rule)}.`);
      readOption(`for ${rule}`, level, given);
    }
    return value as RuleLevels;
  },
};

export const allowedCharacters: Option<string> = withDefault(
  parsed('Characters, U+XXXX code points and a-z ranges that are never flagged.', (spelling) => {
    parseCharacterSet(spelling);
    return spelling;
  }),
  '',
);

/** Checks the caller's `ScanOptions` and fills in the defaults. */
export function checkScanOptions(given: unknown = {}): CheckedScanOptions {
  if (!isRecord(given)) throw new TransformError('The options of a scan must be an object.');
  const unknown = Object.keys(given).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) {
    const known = OPTION_NAMES.join(', ');
    throw new TransformError(`A scan has no option ${quoted(unknown)}. It takes ${known}.`);
  }
  const read = <Value>(name: string, option: Option<Value>): Value =>
    readOption(`The option "${name}"`, option, given[name]);
  return {
    language: read('language', commonOptions.language),
    encoding: read('encoding', savedEncoding),
    allowed: parseCharacterSet(read('allowedCharacters', allowedCharacters)),
    levels: read('rules', ruleLevels),
  };
}
