// Reads flags by the same declarations as the editor's prompts.
import { parseArgs } from 'node:util';
import { readPairList } from '../core/transforms/replacing/pair-list';
import { quoted } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { type Option, type OptionTable, readOption, type Values } from '../core/options/option';
import { valueFromTyped } from '../core/options/typed-values';
import { atPath, readTextFile } from './read-file';

/** `maxLength` is `--max-length`. A flag that is on by default is turned off: `--no-brackets`. */
export function flagName(name: string, option: Option): string {
  const words = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return option.default === true ? `no-${words}` : words;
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
  if (option.kind === 'pairs') {
    const list = readTextFile(last);
    return atPath(last, () => readPairList(list));
  }
  return option.item
    ? typed.map((item) => valueFromTyped(option.item!, item))
    : valueFromTyped(option, last);
}
