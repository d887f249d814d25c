// Reads flags by the same declarations as the editor's prompts.
import { parseArgs } from 'node:util';
import { readPairList } from '../core/transforms/replacing/pair-list';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { type Option, type OptionTable, readOption, type Values } from '../core/options/option';
import { valueFromTyped } from '../core/options/typed-values';
import { atPath, readTextFile } from './read-file';

/** A flag whose value is a path or a glob, and so is taken as typed: a backslash is no escape. */
export type PathFlag<Value> = Option<Value> & { placeholder: string };

export function pathFlag<Value>(placeholder: string, option: Option<Value>): PathFlag<Value> {
  return { ...option, placeholder };
}

/** Thrown for `-h`, which only the flags' declarations can tell from a value. */
export class HelpWanted extends Error {}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** `maxLength` is `--max-length`. A flag that is on by default is turned off: `--no-brackets`. */
export function flagName(name: string, option: Option): string {
  return option.default === true ? `no-${kebabCase(name)}` : kebabCase(name);
}

export function readFlags<Table extends OptionTable>(
  table: Table,
  args: string[],
): { values: Values<Table>; paths: string[] } {
  const flags = new Map(
    Object.entries(table).map(([name, option]) => [
      flagName(name, option),
      { name, option, typed: [] as string[] },
    ]),
  );
  const types = [...flags].map(([flag, { option }]) => [
    flag,
    { type: option.kind === 'flag' ? 'boolean' : 'string' },
  ]);
  // Strict parsing would refuse a value that starts with a dash, as in `--separator --`.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (token.rawName === '-h') throw new HelpWanted();
    const flag = flags.get(token.name);
    if (!flag)
      throw new TransformError(
        `There is no option ${quoted(token.rawName)} here. Add --help to list the options.`,
      );
    const takesValue = flag.option.kind !== 'flag';
    if (takesValue !== (token.value !== undefined))
      throw new TransformError(`${token.rawName} ${takesValue ? 'needs a' : 'takes no'} value.`);
    flag.typed.push(token.value ?? '');
  }
  const values = [...flags].map(([flag, { name, option, typed }]) => [
    name,
    readOption(`--${flag}`, option, valueOf(option, typed)),
  ]);
  return { values: Object.fromEntries(values) as Values<Table>, paths: positionals };
}

function valueOf(option: Option, typed: string[]): unknown {
  const last = typed.at(-1);
  if (last === undefined) return undefined;
  if (option.kind === 'flag') return !option.default;
  if ('placeholder' in option) return option.item ? typed : last;
  if (option.kind === 'pairs') {
    const list = readTextFile(last);
    return atPath(last, () => readPairList(list));
  }
  return option.item
    ? typed.map((item) => valueFromTyped(option.item!, item))
    : valueFromTyped(option, last);
}
