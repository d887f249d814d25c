import { TransformError } from './transform-error';

const MAX_RESULT_LENGTH = 50_000_000;

/** A transform that can multiply its input calls this before it builds the result. */
export function checkResultLength(length: number): void {
  if (length > MAX_RESULT_LENGTH) {
    throw new TransformError('The result would be longer than the limit of 50 million characters.');
  }
}
