import { integer, withDefault } from '../../options/option';
import { applyEdits } from '../../text/edits';
import { defineTransform } from '../declaration';
import { describeLayers, MOST_LAYERS, peel, type Peeling, peelTokens } from './layers/peel';

export const decodeAnything = defineTransform({
  id: 'decode',
  title: 'Decode Anything',
  description:
    'Peels layers of URL, HTML, backslash, Base64, hex, mail and other encodings until the text is plain.',
  synonyms: ['detect encoding', 'auto decode', 'magic', 'JWT', 'token', 'unwrap'],
  key: 'd',
  scope: 'literal-content',
  options: {
    layers: withDefault(
      integer(`The most layers to peel. It never peels more than ${MOST_LAYERS}.`, 1),
      MOST_LAYERS,
    ),
  },
  example: { input: 'Y2Fmw6kgYXUgbGFpdA%3D%3D', output: 'café au lait' },
  // One layer is for its own command, which says more by its name.
  suits: (text) => (peel(text)?.layers.length ?? 0) > 1 || /\beyJ[\w-]+\.eyJ/.test(text),
  run(text, { layers }, { lineBreak, tell }) {
    const limits = { most: Math.min(layers, MOST_LAYERS), lineBreak };
    const whole = peel(text, limits);
    const peelings = whole ? [{ ...whole, start: 0, end: text.length }] : peelTokens(text, limits);
    if (peelings.length === 0) tell('The text is not evidently encoded.');
    for (const peeling of peelings) for (const note of notesOn(peeling)) tell(note);
    return applyEdits(text, peelings);
  },
});

function* notesOn({ layers, isUnfinished }: Peeling): Generator<string> {
  yield `Decoded ${describeLayers(layers)}.`;
  for (const { caveat } of layers) if (caveat) yield caveat;
  if (isUnfinished) yield 'More layers remain.';
}
