import { normalizedPieces, toNormalForm } from '../../text/normal-form';
import { defineTransform } from '../declaration';
import { choice, withDefault } from '../../options/option';
import { joinWithinLimit } from '../../text/within-limit';

export const normalize = defineTransform({
  id: 'normalize',
  title: 'Normalize Unicode',
  description: 'Puts text in a Unicode normal form, so that what looks the same compares equal.',
  synonyms: ['NFC', 'NFD', 'NFKC', 'NFKD', 'compose', 'decompose', 'ligatures', 'full-width'],
  scope: 'line',
  options: {
    form: withDefault(
      choice(
        'NFC composes accents and NFD splits them off; the K forms also undo ligatures and the like.',
        ['NFC', 'NFD', 'NFKC', 'NFKD'],
      ),
      'NFC',
    ),
  },
  example: { input: 'ﬁle №２', options: { form: 'NFKC' }, output: 'file No2' },
  suits: (text) => toNormalForm(text, 'NFC') !== text,
  run: (text, { form }) => joinWithinLimit(normalizedPieces(text, form)),
});
