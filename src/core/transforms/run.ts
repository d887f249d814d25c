import { lineBreakOf } from '../text/lines';
import type { CommonValues, Context, Transform } from './declaration';
import {
  fromSetting,
  nonEmptyString,
  type OptionTable,
  readOptions,
  withDefault,
} from '../options/option';
import { checkResultLength } from '../text/result-size';
import { locale } from '../options/locale';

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

/** Merging them anew would take longer than most transforms of a line. */
const tables = new Map<Transform, OptionTable>();

export function allOptionsOf(transform: Transform): OptionTable {
  if (!tables.has(transform)) tables.set(transform, { ...transform.options, ...commonOptions });
  return tables.get(transform)!;
}

/** Checks the caller's options and fills in the defaults. */
export function checkOptions(transform: Transform, given: unknown = {}): CheckedOptions {
  return readOptions(transform.id, allOptionsOf(transform), given) as CheckedOptions;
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
    tell() {},
    ...context,
  });
  checkResultLength(result.length);
  return result;
}
