import { onFirstUse } from '../../text/on-first-use';
import { findWords } from '../../text/words';

/** Whether a match may start or end at an offset. */
export type EdgeTest = (offset: number) => boolean;

const insideWord = onFirstUse(() => {
  const part = String.raw`[\p{L}\p{N}\p{M}\p{Pc}\u00ad\u200c\u200d]`;
  return new RegExp(`(?<=${part})${part}`, 'uy');
});

/** An edge never parts a surrogate pair nor, with `wholeWord`, a word. */
export function edgesOf(text: string, wholeWord: boolean): EdgeTest {
  const wordStarts = onFirstUse(() => {
    const starts = new Uint8Array(text.length);
    for (const { start } of findWords(text)) starts[start] = 1;
    return starts;
  });
  return (offset) => {
    if (offset === 0 || offset === text.length) return true;
    if (text.codePointAt(offset - 1)! > 0xffff) return false;
    if (!wholeWord) return true;
    insideWord().lastIndex = offset;
    if (!insideWord().test(text)) return true;
    // Chinese, Japanese and Thai put no space between words: only a dictionary knows their edges.
    const isAscii = text.charCodeAt(offset - 1) < 0x80 && text.charCodeAt(offset) < 0x80;
    return !isAscii && wordStarts()[offset] === 1;
  };
}
