// A transform's first run loads its tables and compiles its patterns. The picker runs them all.
import { catalog } from './catalog';
import { warmUp as warmUpRules } from './checks/scanning/warm-up';
import type { Steps } from './text/steps';
import { TransformError } from './text/transform-error';
import { LIST_LOADERS } from './transforms/casing/proper-nouns/lexicon';
import { checkOptions, runTransform } from './transforms/run';

const PROSE = 'The Cat and Mr Smith went to Paris, 2 days later.\nit was a well-known café!\n';
const CODE = 'const greeting = "Gr\\u00fc\\n"; // to the café &amp; back\nf(a);\n';
/** A pattern is compiled in full only when it has run before. */
const SAMPLES = [
  { language: 'plaintext', text: PROSE },
  { language: 'javascript', text: CODE },
  { language: 'plaintext', text: PROSE.repeat(8) },
  { language: 'javascript', text: CODE.repeat(8) },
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
