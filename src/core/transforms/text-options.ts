// Options whose text stands for something else: an encoding or a locale.
import { COMMON_ENCODINGS, type Encoding, findEncoding } from '../text/code-pages';
import { type Option, parsed, wrongValue } from './options';

export function encoding(description: string): Option<Encoding | undefined> {
  const option = parsed(description, (name) => {
    const found = findEncoding(name);
    if (!found) throw wrongValue('a known encoding, such as utf-8 or windows-1252', name);
    return found;
  });
  return { ...option, choices: COMMON_ENCODINGS };
}

export function locale(description: string): Option<string | undefined> {
  return parsed(description, (tag) => {
    // `Intl.Locale` takes longer than most transforms of a line.
    if (tag === 'en') return tag;
    try {
      return new Intl.Locale(tag.replaceAll('_', '-')).baseName;
    } catch {
      throw wrongValue('a language tag, such as en or tr', tag);
    }
  });
}
