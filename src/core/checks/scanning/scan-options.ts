import { parseCharacterSet } from '../../text/character-set';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import {
  choice,
  isRecord,
  nonEmptyString,
  type Option,
  parsed,
  readOption,
  withDefault,
  wrongValue,
} from '../../options/option';
import { encoding } from '../../charsets/encoding-option';
import type { CheckedScanOptions, FileOptions, RuleLevels } from '../file-options';
import type { ScanOptions } from '../finding';
import { profileOf } from '../fixing/role';
import { rules } from '../rules';
import { activeRulesFor } from './sieve';

const PUBLIC_NAMES = ['language', 'path', 'encoding', 'allowedCharacters', 'rules'];

const level = choice('', ['error', 'warning', 'information', 'hint', 'off']);
const anyName = nonEmptyString('');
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

/** Refuses what is not a `ScanOptions`, so that the library's callers rely on nothing else. */
export function publicOptions(given: unknown = {}): ScanOptions {
  if (!isRecord(given)) throw new TransformError('The options of a scan must be an object.');
  const unknown = Object.keys(given).find((name) => !PUBLIC_NAMES.includes(name));
  if (unknown === undefined) return given;
  const known = PUBLIC_NAMES.join(', ');
  throw new TransformError(`A scan has no option ${quoted(unknown)}. It takes ${known}.`);
}

/** Checks the values, and fills in the rest from the defaults and from the start of the text. */
export function checkScanOptions(given: FileOptions = {}, text: string = ''): CheckedScanOptions {
  const read = <Value>(name: keyof ScanOptions, option: Option<Value>): Value =>
    readOption(`The option "${name}"`, option, given[name]);
  const [language, path] = [read('language', anyName), read('path', anyName)];
  const profile = profileOf({ language, path, role: given.role, notRoles: given.notRoles }, text);
  const file = { language: profile.language, encoding: read('encoding', savedEncoding) };
  const allowed = parseCharacterSet(read('allowedCharacters', allowedCharacters));
  const levels = read('rules', ruleLevels);
  // A spread here would cost more than the scan of a short text.
  return {
    language: file.language,
    encoding: file.encoding,
    role: profile.role,
    noInlineIgnores: given.noInlineIgnores,
    withoutMessages: given.withoutMessages,
    allowed,
    levels,
    activeRules: activeRulesFor(file, levels),
  };
}
