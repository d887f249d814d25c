// In BibTeX only the values of some fields are prose, and in those not what braces protect.
import type { Span } from '../../text/edits';
import { wordSet } from '../../text/word-set';
import type { Markup } from '../prose-syntax';
import { findLatexMarkup, matchBraces } from './latex';

const isProseField = wordSet(`
  title subtitle shorttitle booktitle booksubtitle maintitle eventtitle journal journaltitle series
  chapter abstract note annote annotation addendum`);
/** Sentence Case would spoil these, so they change only where nothing else is selected. */
const isNameField = wordSet(`
  author editor translator publisher school institution organization address location keywords type`);

const FIELD = /(?<![\w-])([\w-]+)\s*=\s*(?=[{"])/g;
const QUOTED = /"(?:[^"\\]|\\[^]){0,9999}"/y;
const ENTRY = /^[ \t]*(?:@\w+ *[{(]|[\w-]+[ \t]*=|\}[ \t]*$)/m;

export function* findBibtexMarkup(text: string, selection: Span): Generator<Markup> {
  if (!ENTRY.test(text)) return yield* findLatexMarkup(text, true);
  const fields = [...findFields(text)];
  const selected = fields.filter(
    ({ start, end }) => start < selection.end && end > selection.start,
  );
  let done = 0;
  for (const field of fields) {
    const isAlone = selected.length === 1 && selected[0] === field;
    if (!isProseField(field.name) && !(isAlone && isNameField(field.name))) continue;
    yield { start: done, end: field.start, role: 'break' };
    for (const { start, end, role } of markupOfValue(text.slice(field.start, field.end)))
      yield { start: field.start + start, end: field.start + end, role };
    done = field.end;
  }
  yield { start: done, end: text.length, role: 'break' };
}

/** The spans are those of the values, inside their delimiters. */
function* findFields(text: string): Generator<Span & { name: string }> {
  const groupEnds = matchBraces(text);
  const field = new RegExp(FIELD);
  for (let match; (match = field.exec(text));) {
    const open = (QUOTED.lastIndex = field.lastIndex);
    const end = QUOTED.test(text) ? QUOTED.lastIndex : (groupEnds.get(open) ?? text.length + 1);
    yield { name: match[1]!.toLowerCase(), start: open + 1, end: end - 1 };
    field.lastIndex = end;
  }
}

/** A wrapped title is still one title. */
function markupOfValue(value: string): Markup[] {
  const wraps = Array.from(value.matchAll(/\r?\n/g), ({ 0: { length }, index }): Markup => {
    return { start: index, end: index + length, role: 'unseen' };
  });
  return [...findLatexMarkup(value, true), ...wraps].sort((one, other) => one.start - other.start);
}
