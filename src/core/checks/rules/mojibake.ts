import type { CharacterSet } from '../../text/character-set';
import { quoted } from '../../text/quoted';
import { causeOf, findInSuspect } from '../../charsets/mojibake/find';
import type { Repair } from '../../charsets/mojibake/layers';
import type { Language } from '../../languages/language';
import type { Problem, Rule } from './rule';

export const mojibake: Rule = {
  name: 'mojibake',
  explanation:
    'This text was written in one encoding and read in another. Where no byte was lost, the original can be restored exactly.',
  severity: 'warning',
  find(line) {
    const { text, stretch, options } = line;
    const problems: Problem[] = [];
    for (const found of findInSuspect(stretch.text, () => line.neighbours())) {
      const { text: repair, certain, isEscaped } = found;
      const start = stretch.start + found.start;
      const end = stretch.start + found.end;
      const garbled = text.slice(start, end);
      if (!isEscaped && isAllowed(garbled, options.allowed)) continue;
      const message = options.withoutMessages ? '' : messageOf(garbled, found);
      // In a program, someone typed the escapes, and they may well stand for bytes.
      const mayBeMeant = isEscaped && isProgram(line.languageAt(start));
      const severity = mayBeMeant ? 'information' : undefined;
      problems.push({
        start,
        end,
        message,
        severity,
        replacement: repair,
        safe: certain && !mayBeMeant,
      });
    }
    return problems;
  },
};

function messageOf(garbled: string, { text, layers }: Repair): string {
  const original = text === '' ? 'a byte-order mark' : quoted(text);
  return `${quoted(garbled)} looks like ${original}: ${causeOf(layers, garbled)}`;
}

const isProgram = ({ kind, isData }: Language): boolean => kind === 'code' && !isData;

function isAllowed(garbled: string, allowed: CharacterSet): boolean {
  for (const character of garbled) {
    if (character > '\x7f' && !allowed.has(character.codePointAt(0)!)) return false;
  }
  return true;
}
