// Does to a text what the editor does to a document.
import { findTransform } from '../../../src/core/catalog';
import { findPlaces } from '../../../src/core/languages/literals/places';
import { checkOptions, runTransform } from '../../../src/core/transforms/run';
import { findTargets } from '../../../src/core/transforms/targets';

/** `¦` marks a cursor, and two of them a selection. */
function parse(marked) {
  const [start, last] = [marked.indexOf('¦'), marked.lastIndexOf('¦')];
  return { text: marked.replaceAll('¦', ''), span: { start, end: Math.max(start, last - 1) } };
}

function run(id, input, place, options, context) {
  const transform = findTransform(id);
  const checked = checkOptions(transform, { ...options, language: place.language });
  return runTransform(transform, input, checked, {
    lineBreak: '\n',
    canHoldLoneCr: false,
    literal: place.inside,
    ...context,
  });
}

/** Paste Escaped. The cursor comes after what was pasted. */
export function paste(language, marked, pasted, options = {}, context = {}) {
  const { text, span } = parse(marked);
  const [place] = findPlaces(text, language, [span]);
  const written = run('escapeToLiteral', pasted, place, options, context);
  return `${text.slice(0, span.start)}${written}¦${text.slice(span.end)}`;
}

export function command(id, language, marked, options = {}, context = {}) {
  const { text, span } = parse(marked);
  const [target] = findTargets(text, language, [span], findTransform(id).scope);
  if (!target) return text;
  const written = run(id, text.slice(target.start, target.end), target, options, context);
  return text.slice(0, target.start) + written + text.slice(target.end);
}
