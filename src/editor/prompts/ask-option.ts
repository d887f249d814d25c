// Asks for an option's value. Escape throws a CancellationError, which ends the command quietly.
import * as vscode from 'vscode';
import { TransformError } from '../../core/text/transform-error';
import { type Option, readOption } from '../../core/options/option';
import { valueFromTyped } from '../../core/options/typed-values';
import { plain } from '../messages';
import { answered } from './answered';
import { askPairs } from './ask-pairs';

const HINTS: Partial<Record<Option['kind'], string>> = {
  text: 'Escapes such as \\t and \\u00a0 work.',
  list: 'Separate them with commas.',
};

const lastAnswers = new Map<string, string>();

/** Gives the value as a caller would pass it. The last answer to the same title is offered again. */
export async function askOption(title: string, option: Option): Promise<unknown> {
  if (option.kind === 'pairs') return askPairs(title);
  const last = lastAnswers.get(title);
  const choices =
    option.kind === 'flag'
      ? ['true', 'false']
      : option.kind === 'choice'
        ? option.choices
        : undefined;
  const typed = await answered(
    choices ? choose(title, option, choices, last) : type(title, option, last),
  );
  lastAnswers.set(title, typed);
  return option.kind === 'flag' ? typed === 'true' : valueFromTyped(option, typed);
}

function choose(
  title: string,
  option: Option,
  choices: readonly string[],
  last?: string,
): Thenable<string | undefined> {
  const lastFirst = choices.toSorted((one, other) => Number(other === last) - Number(one === last));
  return vscode.window.showQuickPick(lastFirst, {
    title,
    placeHolder: option.description,
    ignoreFocusOut: true,
  });
}

function type(title: string, option: Option, last?: string): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    title,
    prompt: option.isVerbatim
      ? option.description
      : [option.description, HINTS[option.kind]].join(' '),
    placeHolder: option.choices?.join(', '),
    value: last,
    ignoreFocusOut: true,
    validateInput: (typed) => mistakeIn(typed, option),
  });
}

function mistakeIn(typed: string, option: Option): string | undefined {
  try {
    readOption('This', option, valueFromTyped(option, typed));
    return undefined;
  } catch (error) {
    if (error instanceof TransformError) return plain(error.message);
    throw error;
  }
}
