import type { CharacterSet } from '../../text/character-set';
import { quoted } from '../../text/quoted';
import { findMojibake } from '../../charsets/mojibake/find';
import type { Rule } from './rule';

export const mojibake: Rule = {
  name: 'mojibake',
  explanation:
    'This text was written in one encoding and read in another. Where no byte was lost, the original can be restored exactly.',
  severity: 'warning',
  *find({ text, options }) {
    for (const { start, end, repair, cause, certain } of findMojibake(text)) {
      const garbled = text.slice(start, end);
      if (isAllowed(garbled, options.allowed)) continue;
      const original = repair === '' ? 'a byte-order mark' : quoted(repair);
      const message = `${quoted(garbled)} looks like ${original}: ${cause}`;
      yield { start, end, message, replacement: repair, safe: certain };
    }
  },
};

function isAllowed(garbled: string, allowed: CharacterSet): boolean {
  for (const character of garbled) {
    if (character > '\x7f' && !allowed.has(character.codePointAt(0)!)) return false;
  }
  return true;
}
