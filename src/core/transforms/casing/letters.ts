// Letter case by locale. Only a few languages differ from Unicode's default, which is much quicker.
import { remembered } from '../../text/remembered';

export interface Letters {
  /** The locale without its region or script. */
  language: string;
  upper(text: string): string;
  lower(text: string): string;
  /** Gives the word's first letter the form that it has at the start of a sentence. */
  raise(word: string): string;
}

const OWN_RULES = ['az', 'el', 'lt', 'tr'];
// Georgian has capitals, but does not start words with them.
const RAISABLE = /^(?!ŉ)\p{Changes_When_Titlecased}/u;
const DIGRAPHS: Record<string, string> = { Ǆ: 'ǅ', Ǉ: 'ǈ', Ǌ: 'ǋ', Ǳ: 'ǲ' };
const IOTA_SUBSCRIPT = '\u0345';

export const lettersOf = remembered((locale): Letters => {
  const language = locale.split('-')[0]!;
  const hasOwnRules = OWN_RULES.includes(language);
  const hasDottedI = language === 'tr' || language === 'az';
  return {
    language,
    upper: (text) => (hasOwnRules ? text.toLocaleUpperCase(language) : text.toUpperCase()),
    lower: (text) => (hasOwnRules ? text.toLocaleLowerCase(language) : text.toLowerCase()),
    raise(word) {
      if (hasDottedI && word[0] === 'i') return `İ${word.slice(1)}`;
      if (language === 'nl' && /^[iI]j/.test(word)) return `IJ${word.slice(2)}`;
      const first = word.charCodeAt(0);
      if (first >= 0x61 && first <= 0x7a) return String.fromCharCode(first - 0x20) + word.slice(1);
      const end = word.codePointAt(0)! > 0xffff ? 2 : 1;
      return first < 0x80 ? word : raised(word.slice(0, end)) + word.slice(end);
    },
  };
});

const raised = remembered((letter) => letter.replace(RAISABLE, titleFormOf));

/** Not always the capital: ǆ gives ǅ, ﬁ gives Fi and ᾳ gives ᾼ. An accent stays, in Greek too. */
function titleFormOf(letter: string): string {
  const decomposed = letter.normalize('NFD');
  if (decomposed.length > 1 && decomposed.endsWith(IOTA_SUBSCRIPT))
    return (decomposed[0]!.toUpperCase() + decomposed.slice(1)).normalize('NFC');
  const [first, ...rest] = letter.toUpperCase();
  return DIGRAPHS[first!] ?? first + rest.join('').toLowerCase();
}
