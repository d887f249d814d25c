import { defineTransform } from '../transforms/declaration';
import { lettersOf } from './letters';

export const capitalizeSentences = defineTransform({
  id: 'capitalizeSentences',
  title: 'Capitalize Sentences',
  description: 'Raises the first letter of each sentence, and lowers nothing.',
  key: 's',
  scope: 'paragraph',
  example: { input: 'it rained. we left.', output: 'It rained. We left.' },
  run: (text, { locale }) =>
    text.replace(/(?<=(?:^|(?<!\.\w)[.!?]\s)\s{0,9}[“"]?)\p{Ll}/gu, lettersOf(locale).raise),
});
