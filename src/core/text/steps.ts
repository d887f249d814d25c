// Long work yields now and then, so that an editor can let other work have a turn.

export type Steps<Result = void> = Generator<void, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Takes at least one step. Undefined means that it paused before the end. */
export function advance<Result>(
  steps: Steps<Result>,
  shouldPause: () => boolean,
): { value: Result } | undefined {
  for (;;) {
    const step = steps.next();
    if (step.done) return step;
    if (shouldPause()) return undefined;
  }
}
