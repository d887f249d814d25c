// A job is some steps and the text that they will work on. Running it changes nothing yet.
import * as vscode from 'vscode';
import { inStep, type Step } from '../../core/chains';
import type { Place } from '../../core/languages/literals/places';
import type { Edit } from '../../core/text/edits';
import { TransformError } from '../../core/text/transform-error';
import {
  allOptionsOf,
  type CheckedOptions,
  checkOptions,
  runTransform,
} from '../../core/transforms/run';
import { checkResultLength } from '../../core/text/result-size';
import type { Context, Prominence } from '../../core/transforms/declaration';
import type { Target } from '../../core/transforms/targets';
import { lineBreakIn, type Snapshot } from '../apply-edits';
import { settingFor, settingsFor } from '../settings';
import { withProgress } from './progress';

export interface Job {
  title: string;
  steps: readonly Step[];
  snapshot: Snapshot;
  targets: readonly Target[];
}

export interface Outcome {
  /** One for each target. */
  edits: Edit[];
  escapesLeft: number;
  notes: Map<string, Prominence>;
}

/** The caller's options, then the settings that stand in for the others, then the defaults. */
export function optionsFor(
  { transform, options }: Step,
  document: vscode.TextDocument,
): CheckedOptions {
  const fromSettings = Object.entries(allOptionsOf(transform)).flatMap(([name, option]) =>
    option.setting && options[name] === undefined
      ? [[name, settingFor(document, option.setting, option)]]
      : [],
  );
  return {
    ...checkOptions(transform, { language: document.languageId, ...options }),
    ...Object.fromEntries(fromSettings),
  };
}

/** Checks the options once, and gives the function that runs all the steps on one target. */
export function prepare(
  steps: readonly Step[],
  document: vscode.TextDocument,
  listener?: Pick<Context, 'onLeftAsTyped' | 'tell'>,
): (text: string, place: Place & Pick<Target, 'surroundings'>) => string {
  const settings = settingsFor(document);
  const checked = steps.map((step, index) =>
    inStep(steps, index, () => optionsFor(step, document)),
  );
  const context = {
    lineBreak: lineBreakIn(document),
    canHoldLoneCr: false,
    preferredQuote: settings['escape.quote'] || undefined,
    crlfAsLf: settings['escape.crlfAsLf'],
    ...listener,
  };
  return (text, { language, inside, surroundings }) =>
    steps.reduce((input, { transform, options: given }, index) => {
      const options = checked[index]!;
      const inFence = language !== options.language && given.language === undefined;
      return inStep(steps, index, () =>
        runTransform(transform, input, inFence ? { ...options, language } : options, {
          ...context,
          literal: inside,
          surroundings: given.language === undefined ? surroundings : undefined,
        }),
      );
    }, text);
}

/** Refuses as a whole if any target is refused, and says where. */
export async function runJob({ title, steps, snapshot, targets }: Job): Promise<Outcome> {
  const outcome: Outcome = { edits: [], escapesLeft: 0, notes: new Map() };
  const run = prepare(steps, snapshot.document, {
    onLeftAsTyped: (count) => (outcome.escapesLeft += count),
    tell: (note, prominence = 'passing') => outcome.notes.set(note, prominence),
  });
  let length = 0;
  await withProgress(title, targets, (target) => {
    const { start, end } = target;
    const text = refusingAt(
      snapshot.document,
      (offset) => start + offset,
      () => run(snapshot.text.slice(start, end), target),
    );
    checkResultLength((length += text.length));
    outcome.edits.push({ start, end, text });
  });
  return outcome;
}

/** Adds the line and column to a refusal. `locate` turns its offset into one in the document. */
export function refusingAt<Result>(
  document: vscode.TextDocument,
  locate: (offset: number) => number,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    const { line, character } = document.positionAt(locate(error.offset ?? 0));
    throw new TransformError(
      `Line ${line + 1}, column ${character + 1}: ${error.message} Nothing was changed.`,
    );
  }
}
