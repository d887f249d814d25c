// Runs a transform on a selection as the editor does, with all that it knows of the place.
import { findTransform } from '../../../src/core/catalog';
import { checkOptions, runTransform } from '../../../src/core/transforms/run';
import { findTargets } from '../../../src/core/transforms/targets';
import { applyEdits } from '../../../src/core/text/edits';

export function runOn(id, language, text, selections, options = {}) {
  const transform = findTransform(id);
  const notes = [];
  const edits = findTargets(text, language, selections, transform.scope).map((target) => ({
    ...target,
    text: runTransform(
      transform,
      text.slice(target.start, target.end),
      checkOptions(transform, { ...options, language: target.language }),
      {
        literal: target.inside,
        surroundings: target.surroundings,
        tell: (note) => notes.push(note),
      },
    ),
  }));
  return { text: applyEdits(text, edits), notes };
}

/** `¦` marks a cursor, and two of them a selection. */
export function runOnMarked(id, language, marked, options = {}) {
  const start = marked.indexOf('¦');
  const end = Math.max(start, marked.lastIndexOf('¦') - 1);
  return runOn(id, language, marked.replaceAll('¦', ''), [{ start, end }], options);
}
