// The one answer to which parts of a selection are prose.
import type { OptionTable, Values } from '../../options/option';
import { applyEdits, type Edit } from '../../text/edits';
import { type CommonValues, type Context, defineTransform, type Transform } from '../declaration';
import { lineFinder } from './find-lines';
import type { ProseLine, ProseLines } from './prose-line';
import { maskVerbatim, VERBATIM } from './verbatim';

export type { ProseLine };

/** A selection, of which a transform may change only the lines, and of those only what is unmasked. */
export interface Prose {
  text: string;
  language: string;
  lines(): ProseLines;
  /** The selection after the edits, for a further pass. */
  after(edits: Iterable<Edit>): Prose;
}

export function readProse(
  text: string,
  language: string,
  context: Pick<Context, 'surroundings'>,
): Prose {
  let findLines: (() => ProseLines) | undefined;
  return {
    text,
    language,
    lines: () =>
      withVerbatimMasked((findLines ??= lineFinder(text, language, context.surroundings?.()))()),
    after: (edits) => readProse(applyEdits(text, edits), language, context),
  };
}

function* withVerbatimMasked(lines: ProseLines): ProseLines {
  for (const line of lines) {
    if (line) {
      line.withoutMarkup = line.masked;
      line.masked = maskVerbatim(line.masked);
    }
    yield line;
  }
}

/** An edit for each line that has words. */
export function* editLines(
  prose: Prose,
  change: (text: string, masked: string, withoutMarkup: string) => string,
): Generator<Edit> {
  for (const line of prose.lines()) {
    if (!line || line.masked === '') continue;
    const { start, end, masked, withoutMarkup = masked } = line;
    yield { start, end, text: change(prose.text.slice(start, end), masked, withoutMarkup) };
  }
}

/** All of the text at the same length, with stand-ins for all that is not prose. */
export function maskOf(prose: Prose): string {
  const pieces: string[] = [];
  let done = 0;
  const addGap = (end: number): void => {
    const gap = prose.text.slice(done, end);
    pieces.push(gap.trim() === '' ? gap : VERBATIM.repeat(gap.length));
  };
  for (const line of prose.lines()) {
    if (!line) continue;
    addGap(line.start);
    pieces.push(line.masked);
    done = line.end;
  }
  addGap(prose.text.length);
  return pieces.join('');
}

interface ProseTransform<Table extends OptionTable> extends Omit<
  Transform<Table>,
  'run' | 'scope'
> {
  scope: 'line' | 'paragraph';
  run(prose: Prose, options: Values<Table> & CommonValues, context: Context): string;
}

/** Declares a transform that changes only prose, and says so when it is given none. */
export function defineProseTransform<Table extends OptionTable>(
  transform: ProseTransform<Table>,
): Transform {
  return defineTransform<Table>({
    ...transform,
    scope: `prose-${transform.scope}`,
    run(text, options, context) {
      const prose = readProse(text, options.language, context);
      const result = transform.run(prose, options, context);
      if (result === text && /[A-Za-z]/.test(text) && !hasWords(prose))
        context.tell(`The selection is code or markup, and ${transform.title} changes only prose.`);
      return result;
    },
  });
}

function hasWords(prose: Prose): boolean {
  for (const line of prose.lines()) if (line && /[^\0-@[-`{-~]/.test(line.masked)) return true;
  return false;
}
