// All work in the background shares one queue, so that it never holds the extension host for long.
import { advance, type Steps } from '../core/text/steps';

/** Works until `shouldPause`, and tells whether all is done. */
type Step = (shouldPause: () => boolean) => boolean;

interface Job {
  step: Step;
  resolve(): void;
  reject(error: unknown): void;
}

const SLICE_MILLISECONDS = 8;

const jobs: Job[] = [];

/** Calls `step` until it is done, in turn with other jobs. */
export function inSlices(step: Step): Promise<void> {
  return new Promise((resolve, reject) => {
    if (jobs.push({ step, resolve, reject }) === 1) setTimeout(runSlice);
  });
}

export async function finishInSlices<Result>(steps: Steps<Result>): Promise<Result> {
  let end: { value: Result } | undefined;
  await inSlices((shouldPause) => (end = advance(steps, shouldPause)) !== undefined);
  return end!.value;
}

/** For a loop whose waits may all be over at once: what this gives is awaited in each round. */
export function pacer(): () => Promise<void> {
  let deadline = 0;
  return async () => {
    if (performance.now() < deadline) return;
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + SLICE_MILLISECONDS;
  };
}

function runSlice(): void {
  const deadline = performance.now() + SLICE_MILLISECONDS;
  const shouldPause = (): boolean => performance.now() > deadline;
  do {
    const job = jobs.shift()!;
    try {
      if (job.step(shouldPause)) job.resolve();
      else jobs.push(job);
    } catch (error) {
      job.reject(error);
    }
  } while (jobs.length > 0 && !shouldPause());
  if (jobs.length > 0) setTimeout(runSlice);
}
