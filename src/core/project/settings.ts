// The settings, declared once for the manifest, the docs, the editor and the command line.
import { allowedCharacters, ruleLevels } from '../checks/scanning/scan-options';
import { TransformError } from '../text/transform-error';
import {
  choice,
  flag,
  listOf,
  nonEmptyString,
  type Option,
  readOption,
  type Values,
  withDefault,
} from '../options/option';

export const settings = {
  'diagnostics.enabled': flag('Flag damaged text as you type.', true),
  'diagnostics.rules': ruleLevels,
  'diagnostics.allowedCharacters': allowedCharacters,
  'diagnostics.exclude': withDefault(
    listOf(
      nonEmptyString('Globs of files that are not checked, relative to the workspace folder.'),
    ),
    [],
  ),
  'escape.quote': withDefault(
    choice(
      "The quote for new literals, where the language has it. Empty means the language's usual one.",
      ['', '"', "'", '`'],
    ),
    '',
  ),
  'escape.crlfAsLf': flag('Escape a CRLF line break as \\n rather than \\r\\n.'),
  'escape.onPaste': flag('Escape text that is pasted inside a string literal.'),
};

export type Settings = Values<typeof settings>;

/** Gives the stored value of a setting, such as "diagnostics.rules", or undefined. */
export type SettingSource = (key: string) => unknown;

/** A wrong value goes to `onWrong`, as a message that names the setting, and the default is used. */
export function readSetting<Value>(
  key: string,
  option: Option<Value>,
  source: SettingSource,
  onWrong: (message: string) => void,
): Value {
  const label = `The setting "stringsmith.${key}"`;
  try {
    return readOption(label, option, source(key));
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    onWrong(error.message);
    return readOption(label, option, undefined);
  }
}

export function readSettings(source: SettingSource, onWrong: (message: string) => void): Settings {
  const values = Object.entries<Option>(settings).map(([key, option]) => [
    key,
    readSetting(key, option, source, onWrong),
  ]);
  return Object.fromEntries(values) as Settings;
}
