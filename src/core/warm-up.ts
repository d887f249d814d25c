// A transform's first run loads its tables and compiles its patterns. The picker runs them all.
import { catalog } from './catalog';
import { warmUp as warmUpRules } from './checks/scanning/warm-up';
import type { Steps } from './text/steps';
import { TransformError } from './text/transform-error';
import { LIST_LOADERS } from './transforms/casing/proper-nouns/lexicon';
import { checkOptions, runTransform } from './transforms/run';

const SAMPLES = [
  { language: 'plaintext', text: 'The Cat And Mr Smith went to Paris. it was 2 days later' },
  { language: 'javascript', text: 'const a = "b\\u00e9\\n"; // to the café &amp; back\nf(a);' },
];

/** Runs the transforms that need no answer from the user, one a step. */
export function* warmUpTransforms(): Steps {
  yield* warmUpRules();
  for (const load of LIST_LOADERS) {
    load();
    yield;
  }
  for (const { language, text } of SAMPLES) {
    for (const transform of catalog.filter(({ isCostly }) => !isCostly)) {
      try {
        transform.suits?.(text);
        runTransform(transform, text, checkOptions(transform, { language }));
      } catch (error) {
        if (!(error instanceof TransformError)) throw error;
      }
      yield;
    }
  }
}
