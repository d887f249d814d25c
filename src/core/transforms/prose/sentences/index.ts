// The one boundary finder, for capitalizing, sentence case and splitting.
import { onFirstUse } from '../../../text/on-first-use';
import type { Span } from '../../../text/edits';
import { BLOCK_TAG, UNSEEN } from '../verbatim';
import { continuesList, type ListMarker, listMarkerAt, startsList } from './list-markers';
import type { Paragraph } from './paragraphs';
import { endsSentence } from './stops';
import { isNumberedThing, precedesNumber } from './vocabulary';

export { findParagraphs, type Paragraph } from './paragraphs';

/** Offsets are into the paragraph's prose. */
export interface Sentence extends Span {
  /** Where its words start, after any list marker. */
  wordsStart: number;
}

/** How far a judgement looks each way, which keeps the time linear. */
const VIEW = 160;

const patterns = onFirstUse(() => {
  const stop = String.raw`[\p{Sentence_Terminal}…\u037e\u0f0d\u17d4]`;
  const closer = String.raw`[\p{Pe}\p{Pf}"'*_\u0002]|[“‘«](?!\S)|\s»|\[\d{1,3}\]`;
  return {
    candidate: new RegExp(
      String.raw`(${stop})|\u0003|(?<=\s)(?:[•‣⁃◦▪●]|\(?\w{1,4}[.)]\)?\s)`,
      'gu',
    ),
    ending: new RegExp(
      String.raw`((?:${stop}|\s[.!?](?!\w)){1,999})((?:${closer}){0,999})(\s{0,999})`,
      'uy',
    ),
  };
});

const UNSPACED_STOP = /[。！？｡]/;
/** Japanese goes on from a quotation with a particle: 「行こう。」と言った。 */
const QUOTING_PARTICLE = /^(?:と|って|の|を|が|は|に)/;

/** The sentences of a paragraph, in order. Only white space lies between them. */
export function* findSentences(paragraph: Paragraph, locale: string): Generator<Sentence> {
  const text = paragraph.masked;
  const { candidate } = patterns();
  let listMarker = paragraph.listMarker;
  let start = 0;
  let wordsStart = listMarker?.length ?? 0;

  for (let from = wordsStart; ;) {
    candidate.lastIndex = from;
    const found = candidate.exec(text);
    if (!found) break;
    const before = text.slice(Math.max(wordsStart, found.index - VIEW), found.index);
    const { resume, isBoundary } = found[1]
      ? judgeStop(text, found.index, before, locale)
      : found[0] === BLOCK_TAG
        ? judgeBlockTag(text, found.index, before)
        : judgeListMarker(text, found.index, before, listMarker);
    from = resume;
    if (!isBoundary) continue;

    yield { start, end: start + text.slice(start, from).trimEnd().length, wordsStart };
    const marker = listMarkerAt(text, from, listMarker);
    listMarker = marker ?? listMarker;
    start = from;
    from = wordsStart = start + (marker?.length ?? 0);
  }
  yield { start, end: text.length, wordsStart };
}

/** The search resumes at `resume`. At a boundary, the next sentence starts there. */
interface Verdict {
  resume: number;
  isBoundary: boolean;
}

function judgeStop(text: string, at: number, before: string, locale: string): Verdict {
  const { ending } = patterns();
  ending.lastIndex = at;
  const [whole, marks = '', closers = '', space] = ending.exec(text)!;
  const resume = at + whole.length;
  const after = text.slice(resume, resume + VIEW);
  if (after === '' || before.trim() === '') return { resume, isBoundary: false };
  if (UNSPACED_STOP.test(marks))
    return { resume, isBoundary: !(closers !== '' && QUOTING_PARTICLE.test(after)) };
  const lacksSpace = /^[A-Z][a-z]/.test(after) && /[a-z\d]{2}$/.test(before) && marks.length === 1;
  // What is unseen may be a space, as `<br>` and `&nbsp;` are.
  const isParted = space !== '' || (closers.endsWith(UNSEEN) && /^["“(]?[^\0-@]/.test(after));
  if (!isParted && !lacksSpace) return { resume, isBoundary: false };
  const isBoundary = endsSentence({ before, marks, closers, after }, locale);
  // A period against its word, then three spaced dots: the omission opens the next sentence.
  const opensWithOmission =
    isBoundary && marks === '. . . .' && closers === '' && /\S$/.test(before);
  return { resume: opensWithOmission ? at + 2 : resume, isBoundary };
}

const BLOCK_TAGS = /[\u0003\s]*/y;

function judgeBlockTag(text: string, at: number, before: string): Verdict {
  BLOCK_TAGS.lastIndex = at;
  const resume = at + BLOCK_TAGS.exec(text)![0].length;
  return { resume, isBoundary: resume < text.length && before !== '' };
}

/** An item inside a line: "1) Mix it 2) Bake it", but not "1. Go to step 2. Wait." */
function judgeListMarker(
  text: string,
  at: number,
  before: string,
  previous: ListMarker | undefined,
): Verdict {
  const marker = listMarkerAt(text, at, previous);
  if (!marker) return { resume: at + 1, isBoundary: false };
  const hasSecondItem = (): boolean => /^\w\.\s.*\s[2bB]\.\s/s.test(text.slice(at, at + VIEW));
  const lead = before.trimEnd();
  const isBoundary = continuesList(marker, previous)
    ? /[^,;]$/.test(lead) && !expectsNumber(lead)
    : startsList(marker) && lead.endsWith(':') && hasSecondItem();
  return { resume: isBoundary ? at : at + 1, isBoundary };
}

/** "Go to step" and "Count to" do, but not "The first step". */
function expectsNumber(lead: string): boolean {
  const words = lead.slice(-40).toLowerCase().split(/\s+/).slice(-3);
  const last = words.pop();
  return (
    precedesNumber(last) ||
    (isNumberedThing(last) && !words.some((word) => /^(?:an?|the)$/.test(word)))
  );
}
