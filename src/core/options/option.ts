import { quoted } from '../text/quoted';
import { TransformError } from '../text/transform-error';

type JsonSchema = Record<string, unknown>;

/** An option of a transform, or a setting. Checks, prompts, flags, schemas and docs derive from it. */
export interface Option<Value = unknown> {
  kind: 'flag' | 'integer' | 'text' | 'choice' | 'list' | 'pairs' | 'object';
  /** One line of plain text. */
  description: string;
  schema: JsonSchema;
  required?: boolean;
  default?: unknown;
  /** The values of a choice, or suggestions for a text. */
  choices?: readonly string[];
  /** A backslash that is typed into it starts no escape, as in a pattern. */
  isVerbatim?: boolean;
  /** What a list holds. */
  item?: Option;
  /** The setting that gives the value in the editor when the caller does not. */
  setting?: string;
  /** Checks a given value. The refusal reads on from the option's name: "must be …". */
  read(value: unknown): Value;
}

export type OptionTable = Record<string, Option>;
export type Values<Table extends OptionTable> = {
  [Name in keyof Table]: ReturnType<Table[Name]['read']>;
};
type Optional<Value> = Option<Value | undefined>;

export function wrongValue(expected: string, value: unknown): TransformError {
  const shown = typeof value === 'string' ? quoted(value) : describeValue(value);
  return new TransformError(`must be ${expected}, not ${shown}.`);
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function flag(description: string, byDefault: boolean = false): Option<boolean> {
  return {
    kind: 'flag',
    description,
    schema: { type: 'boolean' },
    default: byDefault,
    read(value) {
      if (typeof value !== 'boolean') throw wrongValue('true or false', value);
      return value;
    },
  };
}

export function integer(description: string, minimum: number): Optional<number> {
  return {
    kind: 'integer',
    description,
    schema: { type: 'integer', minimum },
    read(value) {
      if (typeof value === 'number' && Number.isSafeInteger(value) && value >= minimum)
        return value;
      throw wrongValue(`a whole number, ${minimum} or more`, value);
    },
  };
}

/** A string that `parse` turns into the value, or refuses. */
export function parsed<Value>(
  description: string,
  parse: (text: string) => Value,
): Optional<Value> {
  return {
    kind: 'text',
    description,
    schema: { type: 'string' },
    read(value) {
      if (typeof value !== 'string') throw wrongValue('text', value);
      return parse(value);
    },
  };
}

export function string(description: string): Optional<string> {
  return parsed(description, (text) => text);
}

export function nonEmptyString(description: string): Optional<string> {
  return parsed(description, (text) => {
    if (text === '') throw new TransformError('must not be empty.');
    return text;
  });
}

export function choice<const Name extends string>(
  description: string,
  choices: readonly Name[],
): Optional<Name> {
  return {
    kind: 'choice',
    description,
    schema: { type: 'string', enum: choices },
    choices,
    read(value) {
      const chosen = choices.find((name) => name === value);
      if (chosen === undefined) throw wrongValue(`one of ${choices.join(', ')}`, value);
      return chosen;
    },
  };
}

/** A list of what `item` describes. */
export function listOf<Item>(item: Optional<Item>): Optional<Item[]> {
  return {
    kind: 'list',
    description: item.description,
    schema: { type: 'array', items: item.schema },
    item,
    read(value) {
      if (!Array.isArray(value)) throw wrongValue('a list', value);
      return Array.from(value, (each) => item.read(each) as Item);
    },
  };
}

export function required<Value>(option: Optional<Value>): Option<Value> {
  return { ...(option as Option<Value>), required: true };
}

/** `value` is spelled as a caller would give it. */
export function withDefault<Value>(option: Optional<Value>, value: unknown): Option<Value> {
  return { ...(option as Option<Value>), default: value };
}

export function fromSetting<Value>(setting: string, option: Option<Value>): Option<Value> {
  return { ...option, setting };
}

/** Reads a value, or the default in its place. A refusal starts with `label`. */
export function readOption<Value>(label: string, option: Option<Value>, given: unknown): Value {
  const value = given === undefined ? option.default : given;
  try {
    if (value !== undefined) return option.read(value);
    if (option.required) throw new TransformError('is required.');
    return undefined as Value;
  } catch (error) {
    throw error instanceof TransformError ? new TransformError(`${label} ${error.message}`) : error;
  }
}

/** Reads every option of a table. `owner` is the id that a refusal names. */
export function readOptions(
  owner: string,
  table: OptionTable,
  given: unknown,
): Record<string, unknown> {
  if (!isRecord(given)) throw new TransformError(`The options of ${owner} must be an object.`);
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) {
    const known = Object.keys(table).join(', ');
    throw new TransformError(`${owner} has no option ${quoted(unknown)}. It takes ${known}.`);
  }
  const values: Record<string, unknown> = {};
  for (const name in table)
    values[name] = readOption(`The option "${name}"`, table[name]!, given[name]);
  return values;
}
