import { findMojibake } from '../checks/mojibake/find';
import { applyEdits } from '../text/edits';
import { mapLines } from '../text/lines';
import { defineTransform } from '../transforms/declaration';

export const repairMojibake = defineTransform({
  id: 'repairMojibake',
  title: 'Repair Mojibake',
  description: 'Undoes the garbling of text that was read with the wrong encoding.',
  synonyms: ['garbled', 'fix encoding', 'charset', 'double encoded', 'utf-8', 'krakozyabry'],
  scope: 'line',
  example: { input: 'un caf\u00c3\u00a9', output: 'un café' },
  suits: (text) => findMojibake(text).length > 0,
  run: (text) =>
    mapLines(text, (line) =>
      applyEdits(
        line,
        findMojibake(line).map(({ start, end, repair }) => ({ start, end, text: repair })),
      ),
    ),
});
