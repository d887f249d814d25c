import type { Format, Write } from './format';
import { github } from './github';
import { json } from './json';
import { sarif } from './sarif';
import { terminal } from './terminal';
import { text } from './text';

const FORMATS = { text, json, sarif, github };

export const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

export function formatNamed(name: keyof typeof FORMATS, write: Write, isTerminal: boolean): Format {
  return (name === 'text' && isTerminal ? terminal : FORMATS[name])(write);
}
