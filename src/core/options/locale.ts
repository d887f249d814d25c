import { type Option, parsed, wrongValue } from './option';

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
