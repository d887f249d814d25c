import { lineBreakOf } from '../text/lines';
import { quoted } from '../text/quoted';
import { TransformError } from '../transform-error';
import type { CommonValues, Context, Transform } from './declaration';
import {
  fromSetting,
  isRecord,
  nonEmptyString,
  type OptionTable,
  readOption,
  withDefault,
} from './options';
import { checkResultLength } from './result-size';
import { locale } from './text-options';

export const commonOptions = {
  language: withDefault(nonEmptyString('The VS Code language id of the text.'), 'plaintext'),
  locale: fromSetting(
    'case.locale',
    withDefault(
      locale('The language whose rules of letter case apply, such as tr, nl or el.'),
      'en',
    ),
  ),
};

export type CheckedOptions = Record<string, unknown> & CommonValues;

export function allOptionsOf(transform: Transform): OptionTable {
  return { ...transform.options, ...commonOptions };
}

/** Checks the caller's options and fills in the defaults. */
export function checkOptions(transform: Transform, given: unknown = {}): CheckedOptions {
  if (!isRecord(given))
    throw new TransformError(`The options of ${transform.id} must be an object.`);
  const table = allOptionsOf(transform);
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) {
    const known = Object.keys(table).join(', ');
    throw new TransformError(
      `${transform.id} has no option ${quoted(unknown)}. It takes ${known}.`,
    );
  }
  const values: Record<string, unknown> = {};
  for (const name in table)
    values[name] = readOption(`The option "${name}"`, table[name]!, given[name]);
  return values as CheckedOptions;
}

export function runTransform(
  transform: Transform,
  text: string,
  options: CheckedOptions,
  context: Partial<Context> = {},
): string {
  const result = transform.run(text, options, {
    lineBreak: context.lineBreak ?? lineBreakOf(text),
    canHoldLoneCr: true,
    crlfAsLf: false,
    onLeftAsTyped() {},
    ...context,
  });
  checkResultLength(result.length);
  return result;
}
