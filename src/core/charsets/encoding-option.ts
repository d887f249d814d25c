import { type Option, parsed, wrongValue } from '../options/option';
import { COMMON_ENCODINGS, type Encoding, findEncoding } from './code-pages';

export function encoding(description: string): Option<Encoding | undefined> {
  const option = parsed(description, (name) => {
    const found = findEncoding(name);
    if (!found) throw wrongValue('a known encoding, such as utf-8 or windows-1252', name);
    return found;
  });
  return { ...option, choices: COMMON_ENCODINGS };
}
