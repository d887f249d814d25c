// What Windows asks of a file name beyond its characters.
import { eachGrapheme } from '../../text/graphemes';
import { quoted } from '../../text/quoted';
import type { Context } from '../declaration';

/** These name a device, whatever extension follows. */
const DEVICE = /^ *(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]|conin\$|conout\$)(?= *(?:\.|$))/i;
const EXTENSION = /(?:\.tar)?\.[a-z\d]{1,10}$/i;
/** In UTF-16 units. */
const LONGEST_NAME = 255;

/** Empty if nothing is left. */
export function toWindowsName(line: string, tell: Context['tell']): string {
  const name = withoutFinalDots(line).replace(DEVICE, (device) => {
    tell(`Windows keeps ${quoted(device.trim())} for a device, so "_" was added.`);
    return `${device}_`;
  });
  if (name.length <= LONGEST_NAME) return name;
  tell(`A name was cut to the ${LONGEST_NAME} characters that Windows allows.`, 'warning');
  return toWindowsName(shortened(name), tell);
}

function withoutFinalDots(name: string): string {
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return name.slice(0, end);
}

function shortened(name: string): string {
  const extension = EXTENSION.exec(name.slice(-20))?.[0] ?? '';
  let stem = '';
  for (const character of eachGrapheme(name)) {
    if (stem.length + character.length + extension.length > LONGEST_NAME) break;
    stem += character;
  }
  return stem.trimEnd() + extension;
}
