// Text for a terminal: colours, and users' text that can neither hide nor give orders.
import { formatCodePoint } from '../../core/text/character-names';

const CODES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 };
const UNSEEN = /(?![ \t])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufffc]/gu;

export type Colour = keyof typeof CODES;

export function paint(colour: Colour, text: string): string {
  const isPlain = Boolean(process.env.NO_COLOR) || process.env.TERM === 'dumb';
  return isPlain ? text : `\u001b[${CODES[colour]}m${text}\u001b[0m`;
}

export function visible(text: string): string {
  return text.replace(UNSEEN, (unseen) => `\u27e8${formatCodePoint(unseen.codePointAt(0)!)}\u27e9`);
}
