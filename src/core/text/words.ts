import { onFirstUse } from './on-first-use';
import type { Span } from './edits';

const patterns = onFirstUse(() => {
  const base = String.raw`[\p{L}\p{N}\p{Pc}]`;
  const inside = [
    String.raw`[\p{L}\p{N}\p{Pc}\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d]`,
    // Apostrophes, soft hyphen, word joiner, Mongolian vowel separator, Hebrew gershayim.
    String.raw`['’\u00ad\u2060\u180e\u05f4](?=\p{L})`,
    String.raw`\u05f3|(?<=\p{sc=Hebrew})"(?=\p{sc=Hebrew})`,
    String.raw`(?<=[lL])·(?=[lL])`,
    String.raw`(?<=\p{Nd})[.,\u066b\u066c](?=\p{Nd})`,
  ];
  return {
    start: new RegExp(base, 'gu'),
    // Bounded, since V8 overflows its stack on a long repeat of a group.
    rest: new RegExp(`(?:${inside.join('|')}){1,4096}`, 'uy'),
    letterOrDigit: /[\p{L}\p{N}]/u,
    unspaced:
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u,
  };
});

const dictionary = onFirstUse(() => new Intl.Segmenter('en', { granularity: 'word' }));

/** `Intl.Segmenter` is quadratic, so it sees this much at a time. */
const WINDOW = /[^]{1,200}/uy;

/** Whether a text has a letter of a script that puts no spaces between words. */
export function hasUnspacedScript(text: string): boolean {
  return patterns().unspaced.test(text);
}

/**
 * The words of a text, in order. A word is letters, digits and underscores in any script, with
 * their marks and joiners, inner apostrophes ("don’t") and the points inside a number ("3.14").
 * A hyphen parts words. Scripts without spaces, such as Chinese and Thai, are cut by dictionary.
 */
export function* findWords(text: string): Generator<Span> {
  const { start: wordStart, rest, letterOrDigit } = patterns();
  for (let end = 0; ;) {
    wordStart.lastIndex = end;
    const start = wordStart.exec(text)?.index;
    if (start === undefined) return;
    end = rest.lastIndex = start;
    while (rest.test(text)) end = rest.lastIndex;
    const run = text.slice(start, end);
    if (hasUnspacedScript(run)) yield* cutByDictionary(run, start);
    else if (letterOrDigit.test(run)) yield { start, end };
  }
}

function* cutByDictionary(run: string, offset: number): Generator<Span> {
  let wordStart = 0;
  for (let from = 0; from < run.length;) {
    WINDOW.lastIndex = from;
    const window = WINDOW.exec(run)![0];
    for (const { index } of dictionary().segment(window)) {
      if (index === 0) continue;
      yield { start: offset + wordStart, end: offset + from + index };
      wordStart = from + index;
    }
    // The window may have ended inside its last word, so the next one starts with that word.
    from = wordStart > from && from + window.length < run.length ? wordStart : from + window.length;
  }
  yield { start: offset + wordStart, end: offset + run.length };
}
