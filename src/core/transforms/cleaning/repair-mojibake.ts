import { describeReading } from '../../charsets/mojibake/reading';
import { recode } from '../../charsets/mojibake/recode';
import { type Clues, rankReadings, repairText } from '../../charsets/mojibake/repair';
import { TransformError } from '../../text/transform-error';
import { type Alternative, defineTransform } from '../declaration';
import { encoding } from '../../charsets/encoding-option';

/** A reading is plausible while it is within this many bits of the best. */
const PLAUSIBLE_GAP = 8;
const MOST_ALTERNATIVES = 5;

export const repairMojibake = defineTransform({
  id: 'repairMojibake',
  title: 'Repair Mojibake',
  description: 'Undoes the garbling of text that was read with the wrong encoding.',
  synonyms: [
    'garbled',
    'gibberish',
    'weird characters',
    'fix encoding',
    'charset',
    'code page',
    'double encoded',
    'utf-8',
    'krakozyabry',
  ],
  scope: 'line',
  options: {
    actual: encoding('The encoding that the text was written in. Found out when not given.'),
    readAs: encoding('The encoding that it was wrongly read with. Found out when not given.'),
  },
  example: { input: 'un caf\u00c3\u00a9', output: 'un café' },
  suits: (text) => rankReadings(text, {}).length > 0,
  alternatives,
  run: repair,
});

function repair(text: string, clues: Clues): string {
  const { actual, readAs } = clues;
  return actual && readAs ? recode(text, actual, readAs) : repairText(text, clues);
}

/** What the transform gives unasked, then each different result of a reading that comes close. */
function alternatives(text: string, clues: Clues): Alternative[] {
  const [best, ...others] = clues.actual && clues.readAs ? [] : rankReadings(text, clues);
  if (!best) return [];
  const rivals = others.filter(({ margin }) => best.margin - margin <= PLAUSIBLE_GAP);
  const found: Alternative[] = [{ label: describeReading(best.reading), options: {} }];
  if (rivals.length === 0) return found;
  const results = new Set([text, repair(text, clues)]);
  for (const { reading } of rivals.slice(0, MOST_ALTERNATIVES - 1)) {
    const { actual, readAs } = reading;
    const result = unlessRefused(() => recode(text, actual, readAs)) ?? text;
    if (results.has(result)) continue;
    results.add(result);
    found.push({
      label: describeReading(reading),
      options: { actual: actual.id, readAs: readAs.id },
    });
  }
  return found;
}

function unlessRefused(work: () => string): string | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}
