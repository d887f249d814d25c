// A job is some steps and the text that they will work on. Running it changes nothing yet.
import * as vscode from 'vscode';
import { inStep, type Step } from '../../core/chains';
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

type Whereabouts = Omit<Target, 'start' | 'end'>;

/** A step whose options have been checked. */
interface ReadyStep {
  run(text: string, place: Whereabouts): string;
  runTogether(texts: readonly string[]): string[] | undefined;
}

type Listener = Pick<Context, 'onLeftAsTyped' | 'tell'>;

function readySteps(
  steps: readonly Step[],
  document: vscode.TextDocument,
  listener?: Listener,
): ReadyStep[] {
  const settings = settingsFor(document);
  const context = {
    lineBreak: lineBreakIn(document),
    canHoldLoneCr: false,
    preferredQuote: settings['escape.quote'] || undefined,
    crlfAsLf: settings['escape.crlfAsLf'],
    ...listener,
  };
  return steps.map((step, index) => {
    const { transform, options: given } = step;
    const options = inStep(steps, index, () => optionsFor(step, document));
    return {
      run(text, { language, inside, surroundings }) {
        const inFence = language !== options.language && given.language === undefined;
        return inStep(steps, index, () =>
          runTransform(transform, text, inFence ? { ...options, language } : options, {
            ...context,
            literal: inside,
            surroundings: given.language === undefined ? surroundings : undefined,
          }),
        );
      },
      runTogether: (texts) => inStep(steps, index, () => transform.runTogether?.(texts, options)),
    };
  });
}

/** Checks the options once, and gives the function that runs all the steps on one target. */
export function prepare(
  steps: readonly Step[],
  document: vscode.TextDocument,
  listener?: Listener,
): (text: string, place: Whereabouts) => string {
  const ready = readySteps(steps, document, listener);
  return (text, place) => ready.reduce((input, { run }) => run(input, place), text);
}

/** Refuses as a whole if any target is refused, and says where. */
export async function runJob({ title, steps, snapshot, targets }: Job): Promise<Outcome> {
  const outcome: Outcome = { edits: [], escapesLeft: 0, notes: new Map() };
  const ready = readySteps(steps, snapshot.document, {
    onLeftAsTyped: (count) => (outcome.escapesLeft += count),
    tell: (note, prominence = 'passing') => outcome.notes.set(note, prominence),
  });
  let texts = targets.map(({ start, end }) => snapshot.text.slice(start, end));
  for (const { run, runTogether } of ready) {
    const together = texts.length > 1 ? runTogether(texts) : undefined;
    const results: string[] = [];
    let length = 0;
    await withProgress(title, targets, (target) => {
      const result =
        together?.[results.length] ??
        refusingAt(
          snapshot.document,
          (offset) => target.start + offset,
          () => run(texts[results.length]!, target),
        );
      checkResultLength((length += result.length));
      results.push(result);
    });
    texts = results;
  }
  outcome.edits = targets.map(({ start, end }, index) => ({ start, end, text: texts[index]! }));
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
