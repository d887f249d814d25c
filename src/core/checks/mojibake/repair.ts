// Repairs a text that the user says is damaged, and so with less evidence and more readings than `scan`.
import type { Encoding } from '../../text/code-pages';
import { applyEdits } from '../../text/edits';
import { mapLines } from '../../text/lines';
import { peelLayers, type Search } from './layers';
import { improvisedReading, rareReadings } from './rare-readings';
import type { Reading } from './reading';
import { commonReadings, suspectsIn } from './suspects';
import { verdictsOn } from './weigh';

/** The bits in favour of any reading, since the user asks, and of an encoding that the user names. */
const FAVOUR = { asked: 2, named: 6 };
/** The lines at the start of a text that tell which mistake prevails in it. */
const SURVEY = { lines: 200, length: 20_000 };
const SUSPECT_LINE = /[^\0-\x7f]/;

/** What the user knows of the mistake. */
export interface Clues {
  actual?: Encoding;
  readAs?: Encoding;
}

export function repairText(text: string, clues: Clues): string {
  const search = searchFor(clues);
  const prevailing = /[\r\n]/.test(text) ? rankReadings(text, clues).slice(0, 1) : [];
  const familiar = prevailing.map(({ reading }) => reading);
  return mapLines(text, (line) => applyEdits(line, peelLayers(line, search, familiar)));
}

/** The readings that explain some of the text, each with its bits of evidence. The best is first. */
export function rankReadings(text: string, clues: Clues): { reading: Reading; margin: number }[] {
  const { readingsFor, favour } = searchFor(clues);
  const start = Math.max(0, text.search(SUSPECT_LINE) - SURVEY.lines);
  const lines = text.slice(start, start + SURVEY.length).split(/[\r\n]/);
  const margins = new Map<Reading, number>();
  for (const line of lines.filter((line) => SUSPECT_LINE.test(line)).slice(0, SURVEY.lines)) {
    for (const { reading, margin } of verdictsOn(line, readingsFor(line), () => favour))
      margins.set(reading, (margins.get(reading) ?? 0) + margin);
  }
  return Array.from(margins, ([reading, margin]) => ({ reading, margin })).sort(
    (one, other) => other.margin - one.margin,
  );
}

function searchFor({ actual, readAs }: Clues): Search {
  if (!actual && !readAs)
    return {
      readingsFor: (line) => [
        ...new Set([commonReadings()[0]!, ...suspectsIn(line)]),
        ...rareReadings(),
      ],
      favour: FAVOUR.asked,
    };
  const fitting = [...commonReadings(), ...rareReadings()].filter((reading) =>
    actual ? reading.actual.id === actual.id : reading.readAs.id === readAs!.id,
  );
  const readings = fitting.length > 0 ? fitting : [improvisedReading(actual, readAs)];
  return { readingsFor: () => readings, favour: FAVOUR.named };
}
