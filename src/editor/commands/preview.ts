import type { Step } from '../../core/chains';
import { excerpt } from '../../core/text/quoted';
import { TransformError } from '../../core/text/transform-error';
import type { Target } from '../../core/transforms/targets';
import type { Snapshot } from '../apply-edits';
import { prepare } from './job';

/** A multiple of 12, so that a cut leaves whole groups of Base64 and of hex bytes. */
const SAMPLE_LENGTH = 240;
const SHOWN_LENGTH = 120;

/** The start of a target, which keeps previews as quick for a huge selection as for a small one. */
export function sampleOf(text: string, target: Target): Target {
  const end = Math.min(target.end, target.start + SAMPLE_LENGTH);
  const splitsPair = end < target.end && text.codePointAt(end - 1)! > 0xffff;
  return { ...target, end: splitsPair ? end - 1 : end };
}

/** One line that shows what the steps make of the target's start, unless that is nothing new. */
export function previewed(
  steps: readonly Step[],
  snapshot: Snapshot,
  target: Target,
): string | undefined {
  const sample = sampleOf(snapshot.text, target);
  const input = snapshot.text.slice(sample.start, sample.end);
  try {
    const result = prepare(steps, snapshot.document)(input, sample);
    return result === input ? undefined : excerpt(result, SHOWN_LENGTH);
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}
