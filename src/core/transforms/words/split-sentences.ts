import { applyEdits, type Edit } from '../../text/edits';
import { findParagraphs, findSentences } from '../prose/sentences';
import { defineProseTransform, type Prose } from '../prose';
import type { ProseLines } from '../prose/prose-line';
import { BLOCK_TAG, UNSEEN } from '../prose/verbatim';
import { flag } from '../../options/option';
import { checkResultLength } from '../../text/result-size';

/** Chinese and Japanese have no space where a line was wrapped. */
const UNSPACED = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uff9f]/;

function unwrap(sentence: string): string {
  if (!sentence.includes('\n')) return sentence;
  const lines = sentence.split('\n').map((line) => line.trim());
  const isTight = (i: number): boolean =>
    i === 0 || (UNSPACED.test(lines[i - 1]!.slice(-1)) && UNSPACED.test(lines[i]!.charAt(0)));
  return lines.map((line, i) => (isTight(i) ? line : ` ${line}`)).join('');
}

/** Some line breaks have a job: around markup, before a time stamp, after a comment or a `\\`. */
function* movableLines(selection: Prose): ProseLines {
  for (const line of selection.lines()) {
    const typed = line ? selection.text.slice(line.start, line.end) : '';
    const masked = line?.withoutMarkup ?? '';
    if (
      !line ||
      typed.includes('\n') ||
      (/^[\u0001-\u0003]+$/.test(masked) && !/^[`$]/.test(typed))
    ) {
      yield undefined;
      continue;
    }
    if (masked[0] === BLOCK_TAG || (masked[0] === UNSEEN && /^\W?\d/.test(typed))) yield undefined;
    const hasComment = masked.endsWith(UNSEEN) && /(?<!\\)%/.test(typed);
    yield line;
    const isHardBreak = /\\$|<br ?\/?>$/.test(typed.slice(-6));
    if (hasComment || isHardBreak || masked.endsWith(BLOCK_TAG)) yield undefined;
  }
}

export const splitSentences = defineProseTransform({
  id: 'splitSentences',
  title: 'Split into Sentences',
  description: 'Puts each sentence on a line of its own, joining wrapped lines first.',
  synonyms: ['one sentence per line', 'semantic line breaks', 'segment', 'unwrap'],
  scope: 'paragraph',
  options: { joinParagraphs: flag('Let a sentence run on across blank lines.') },
  example: { input: 'Dr. Day left. She\nstayed.', output: 'Dr. Day left.\nShe stayed.' },
  run(selection, { locale, joinParagraphs }, { lineBreak }) {
    function* edits(): Generator<Edit> {
      let added = 0;
      for (const paragraph of findParagraphs(
        { ...selection, lines: () => movableLines(selection) },
        joinParagraphs,
      )) {
        const { prose, margin } = paragraph;
        if (margin === undefined) continue;
        const sentences = Array.from(findSentences(paragraph, locale), ({ start, end }) =>
          unwrap(prose.slice(start, end)),
        );
        added += sentences.length * margin.length;
        checkResultLength(added);
        yield {
          start: paragraph.start,
          end: paragraph.end,
          text: sentences.join(lineBreak + margin),
        };
      }
    }
    return applyEdits(selection.text, edits());
  },
});
