import { findMojibake } from '../../charsets/mojibake/find';
import { describeReading } from '../../charsets/mojibake/reading';
import { recode } from '../../charsets/mojibake/recode';
import { type Clues, diagnose, repairText } from '../../charsets/mojibake/repair';
import { splitLines } from '../../text/lines';
import { TransformError } from '../../text/transform-error';
import { type Alternative, defineTransform } from '../declaration';
import { encoding } from '../../charsets/encoding-option';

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
  suits: (text) => splitLines(text).some((line) => findMojibake(line).length > 0),
  isCostly: true,
  alternatives,
  run: repair,
});

function repair(text: string, clues: Clues): string {
  const { actual, readAs } = clues;
  return actual && readAs ? recode(text, actual, readAs) : repairText(text, clues);
}

/** What the transform gives unasked, then each different result of a mistake that comes close. */
function alternatives(text: string, clues: Clues): Alternative[] {
  if (clues.actual && clues.readAs) return [];
  const { likeliest, rivals } = diagnose(text, clues);
  const label = likeliest ? describeReading(likeliest) : 'Not garbled';
  const found: Alternative[] = [{ label, options: {} }];
  const results = new Set(rivals.length > 0 ? [text, repair(text, clues)] : []);
  for (const mistake of rivals) {
    const { actual, readAs } = mistake;
    const result = unlessRefused(() => recode(text, actual, readAs)) ?? text;
    if (results.has(result)) continue;
    results.add(result);
    const options = { actual: actual.id, readAs: readAs.id };
    if (found.push({ label: describeReading(mistake), options }) === MOST_ALTERNATIVES) break;
  }
  return likeliest || found.length > 1 ? found : [];
}

function unlessRefused(work: () => string): string | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}
