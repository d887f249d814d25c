import { defineTransform } from '../declaration';

export const straightenQuotes = defineTransform({
  id: 'straightenQuotes',
  title: 'Straighten Quotes',
  description: 'Turns curly quotes and apostrophes into ASCII ones.',
  synonyms: ['smart quotes', 'dumb quotes', 'typographic', 'apostrophes'],
  scope: 'line',
  example: { input: '“it’s here”', output: `"it's here"` },
  suits: (text) => /[‘’“”]/.test(text),
  run: (text) => text.replace(/[‘’‚‛]/g, "'").replace(/[“”„‟⹂]/g, '"'),
});
