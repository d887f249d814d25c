// Checks many files on every core. Each thread takes the next batch, and results come in order.
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { TransformError } from '../core/text/transform-error';
import { checkInput, type Outcome } from './outcome';
import type { Extras } from './placed';
import type { Input, SourceFlags } from './sources';

const BATCH_FILES = 16;
/** Fewer are done before another thread has started and warmed up. */
const FILES_PER_THREAD = 500;
/** Each thread has its own copy of the tables. */
const MOST_THREADS = 8;

interface Job {
  inputs: readonly Input[];
  flags: SourceFlags;
  extras: Extras;
  /** The start of the first batch that no thread has taken. */
  next: Int32Array;
}

interface Batch {
  start: number;
  outcomes: Outcome[];
  /** A wrong setting, which ends the run after these outcomes. */
  refusal?: string;
}

export async function* checkAll(
  inputs: readonly Input[],
  flags: SourceFlags,
  extras: Extras,
): AsyncGenerator<[Input, Outcome]> {
  const job: Job = { inputs, flags, extras, next: new Int32Array(new SharedArrayBuffer(4)) };
  const done = new Map<number, Batch>();
  let failure: unknown;
  let onNews = (): void => {};
  const threads = Math.min(availableParallelism(), inputs.length / FILES_PER_THREAD, MOST_THREADS);
  const workers = Array.from({ length: threads - 1 }, () =>
    new Worker(__filename, { workerData: job })
      .on('message', (batch: Batch) => (done.set(batch.start, batch), onNews()))
      .on('error', (error) => ((failure = error), onNews())),
  );
  try {
    for (let start = 0; start < inputs.length; start += BATCH_FILES) {
      while (!done.has(start)) {
        if (failure) throw failure;
        const own = await takeBatch(job);
        if (own) done.set(own.start, own);
        // Messages come in only between turns of the event loop.
        if (!done.has(start) && !failure)
          await new Promise<void>((resolve) => (own ? setImmediate(resolve) : (onNews = resolve)));
      }
      const { outcomes, refusal } = done.get(start)!;
      done.delete(start);
      for (const [index, outcome] of outcomes.entries()) yield [inputs[start + index]!, outcome];
      if (refusal !== undefined) throw new TransformError(refusal);
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

/** What the command does when it is started as one of those threads. */
export async function workForMainThread(): Promise<void> {
  for (let batch; (batch = await takeBatch(workerData as Job));) parentPort!.postMessage(batch);
}

async function takeBatch({ inputs, flags, extras, next }: Job): Promise<Batch | undefined> {
  const start = Atomics.add(next, 0, BATCH_FILES);
  if (start >= inputs.length) return undefined;
  const outcomes: Outcome[] = [];
  try {
    for (const input of inputs.slice(start, start + BATCH_FILES))
      outcomes.push(await checkInput(input, flags, extras));
    return { start, outcomes };
  } catch (error) {
    if (!(error instanceof TransformError)) throw error;
    return { start, outcomes, refusal: error.message };
  }
}
