import { catalog, families, findTransform } from '../core/catalog';
import type { Transform } from '../core/transforms/declaration';
import type { Option, OptionTable } from '../core/options/option';
import { allOptionsOf, commonOptions } from '../core/transforms/run';
import { filterFlags } from './filter';
import { checkFlags } from './check';
import { convertFlags } from './convert';
import { fixFlags } from './fix';
import { flagName, kebabCase } from './flags';
import { reportFlags } from './report';

const NAME_COLUMNS = 28;
const WRAPPED_LINE = /\S.{0,51}(?= |$)|\S+/g;

const USAGE = `Usage:
  stringsmith check PATH...               Report damaged text.
  stringsmith fix PATH...                 Apply the safe fixes; report the rest.
  stringsmith convert PATH...             Turn legacy encodings into UTF-8.
  stringsmith TRANSFORM [--option VALUE]  Filter standard input.
  stringsmith [COMMAND] --help, or -h
  stringsmith --version

A PATH is a file, a folder, a quoted glob, or - for standard input.
A TRANSFORM is an id from the list, as titleCase or as title-case.
Exit code: 0 when clean, 1 on warnings or errors, 2 on a usage or read error.`;

export function help(command?: string): string {
  if (command === 'check') return `${USAGE}\n\n${section('Options of check', checkFlags)}`;
  if (command === 'fix') return `${USAGE}\n\n${section('Options of fix', fixFlags)}`;
  if (command === 'convert') return `${USAGE}\n\n${section('Options of convert', convertFlags)}`;
  if (command !== undefined)
    return transformHelp(transformNamed(command) ?? findTransform(command));
  return [
    USAGE,
    section('Options of check and fix', reportFlags),
    section('Options of check', without(checkFlags, reportFlags)),
    section('Options of fix', without(fixFlags, reportFlags)),
    section('Options of convert', convertFlags),
    section('Options of every transform', { ...commonOptions, ...filterFlags }),
    ...Object.entries(families).map(([name, transforms]) =>
      [`${name}:`, ...transforms.flatMap(transformRows)].join('\n'),
    ),
  ].join('\n\n');
}

/** By its id, or that in kebab case: `titleCase` or `title-case`. */
export function transformNamed(name: string): Transform | undefined {
  return catalog.find(({ id }) => id === name || kebabCase(id) === name);
}

function without(options: OptionTable, shared: OptionTable): OptionTable {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !(name in shared)));
}

function transformHelp(transform: Transform): string {
  return [
    `Usage: stringsmith ${transform.id} [--option VALUE] < input`,
    transform.description,
    section('Options', { ...allOptionsOf(transform), ...filterFlags }),
  ].join('\n\n');
}

function transformRows({ id, description, options = {} }: Transform): string[] {
  return [row(`  ${id}`, description), ...optionRows(options, '    ')];
}

function section(heading: string, options: OptionTable): string {
  return [`${heading}:`, ...optionRows(options, '  ')].join('\n');
}

function optionRows(options: OptionTable, indent: string): string[] {
  return Object.entries(options).map(([name, option]) =>
    row(`${indent}--${flagName(name, option)}${placeholder(option)}`, meaning(option)),
  );
}

function placeholder(option: Option): string {
  const { kind, item } = option;
  if ('placeholder' in option) return ` ${String(option.placeholder)}${item ? '...' : ''}`;
  if (item) return `${placeholder(item)}...`;
  return { flag: '', integer: ' N', pairs: ' FILE', choice: ' NAME' }[kind as string] ?? ' TEXT';
}

function meaning({ kind, description, choices, required, default: byDefault }: Option): string {
  if (kind === 'flag') return byDefault ? `Turns off: ${description}` : description;
  const hasDefault = byDefault !== undefined && String(byDefault) !== '';
  return [
    description,
    kind === 'choice' && `One of: ${choices!.join(', ')}`,
    required ? '(required)' : hasDefault && `(default ${JSON.stringify(byDefault)})`,
  ]
    .filter(Boolean)
    .join(' ');
}

function row(name: string, text: string): string {
  const lines = text.match(WRAPPED_LINE) ?? [];
  return `${name.padEnd(NAME_COLUMNS - 1)} ${lines.join(`\n${' '.repeat(NAME_COLUMNS)}`)}`;
}
