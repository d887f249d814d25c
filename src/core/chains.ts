// A chain is a list of transforms with their options, run one after another.
import { findTransform } from './catalog';
import { TransformError } from './text/transform-error';
import type { Transform } from './transforms/declaration';
import { isRecord, type Option, wrongValue } from './options/option';

export interface Step {
  transform: Transform;
  options: Record<string, unknown>;
}

/** Each chain's steps are read when it runs, so that one wrong chain does not disable the rest. */
export const chainsSetting: Option<Record<string, unknown>> = {
  kind: 'object',
  description:
    'Named lists of transforms that run as one command. A step is an id, or an object with "id" and "options".',
  schema: { type: 'object' },
  default: {},
  read(value) {
    if (!isRecord(value)) throw wrongValue('an object of named lists', value);
    return value;
  },
};

export function readSteps(given: unknown): Step[] {
  if (!Array.isArray(given) || given.length === 0)
    throw new TransformError('A chain must be a list of one or more steps.');
  return given.map((step: unknown, index) => namingStep(`Step ${index + 1}`, () => readStep(step)));
}

function readStep(step: unknown): Step {
  const { id, options = {}, ...others } = isRecord(step) ? step : { id: step };
  if (typeof id !== 'string' || !isRecord(options) || Object.keys(others).length > 0) {
    throw new TransformError('A step must be an id, or an object with "id" and "options".');
  }
  return { transform: findTransform(id), options };
}

/** Does some work for one of the steps, and names that step in a refusal if there are several. */
export function inStep<Result>(steps: readonly Step[], index: number, work: () => Result): Result {
  if (steps.length === 1) return work();
  // After the first step, an offset no longer points into the user's text.
  return namingStep(`Step ${index + 1} (${steps[index]!.transform.id})`, work, index === 0);
}

function namingStep<Result>(
  name: string,
  work: () => Result,
  keepsOffset: boolean = false,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    throw new TransformError(`${name}: ${error.message}`, keepsOffset ? error.offset : undefined);
  }
}
