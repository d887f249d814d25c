import { isDialect, languageOf } from '../index';
import { initialState, languageAt } from '../lexer';
import { lastStartingBy, type Span } from '../../text/edits';
import { cStyle } from '../dialects/c-style';
import { bodyOf, codeIn, findLiterals, type Found } from './reading/find';
import type { Form } from './forms/form';
import { type Seam, seamsOf } from './writing/seam';

/** A string literal, with its prefix and quotes. */
export interface Literal extends Span {
  /** What lies between the quotes, less the lines that a block's delimiters take. */
  content: Span;
  form: Form;
  /** What surrounds the span that it was found for. A cursor within a delimiter has none. */
  seam?: Seam;
}

/** What surrounds a cursor or a selection. */
export interface Place {
  /** The language in force, which in a Markdown code fence is the fence's. */
  language: string;
  /** The literal whose content holds the whole span, or whose delimiter the cursor is in. */
  inside?: Literal;
  /**
   * For a cursor, the literal that it is in or touches. Of one that would be read as something
   * else on its own, such as a regular expression or a JSX attribute, this is only the content.
   */
  nearby?: Literal;
}

/** Hands each literal to the spans that it concerns. Inner literals must come first. */
function assigner(
  text: string,
  spans: readonly Span[],
  places: readonly Place[],
): (literal: Found) => void {
  return (literal) => {
    const first = lastStartingBy(spans, literal.start - 1) + 1;
    if (first === spans.length || spans[first]!.start > literal.end) return;
    const { form, start, end, isClosed } = literal;
    const body = bodyOf(text, literal);
    const content = { start: body.start, end: body.end };
    // The line break before a heredoc's closer is in the value, but nothing can go after it.
    if (form.layout?.closerTakes === 'indentation' && text[content.end - 1] === '\n') {
      content.end -= text[content.end - 2] === '\r' ? 2 : 1;
    }
    const seamAt = seamsOf(text, literal, body);
    const standsAlone = isClosed && !form.isFixed && text.startsWith(form.open, start);
    const whole = { ...(standsAlone ? { start, end } : content), content, form };
    for (let index = first; index < spans.length && spans[index]!.start <= end; index++) {
      const [span, place] = [spans[index]!, places[index]!];
      if (content.start <= span.start && span.end <= content.end) {
        const seam = seamAt(span);
        if (!seam) continue;
        place.inside ??= { start, end, content, form, seam };
      } else if (span.start === span.end && start < span.start && span.end < end) {
        place.inside ??= { start, end, content, form };
      }
      if (span.start === span.end && whole.start <= whole.end) place.nearby ??= whole;
    }
  };
}

function shifted(literal: Found, offset: number): Found {
  const shift = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  return { ...literal, ...shift(literal), content: shift(literal.content) };
}

/** One place for each span, found in one pass. The spans must be in order. */
export function findPlaces(text: string, language: string, spans: readonly Span[]): Place[] {
  const places: Place[] = spans.map(() => ({ language }));
  const assign = assigner(text, spans, places);
  let reached = 0;
  let lineStart = 0;
  const reach = (end: number, languageThere: string): void => {
    for (; reached < spans.length && spans[reached]!.start < end; reached++) {
      places[reached]!.language = languageThere;
    }
  };

  /** Where the lexer knows no literals, a pair of quotes on one line is taken for one. */
  function guessIn(line: Span): void {
    const unknown = [];
    for (let index = lineStart; index < reached; index++) {
      if (!isDialect(languageOf(places[index]!.language))) unknown.push(index);
    }
    if (unknown.length === 0) return;
    const guess = assigner(
      text,
      unknown.map((index) => spans[index]!),
      unknown.map((index) => places[index]!),
    );
    findLiterals(text.slice(line.start, line.end), codeIn(cStyle), {
      onLiteral: (literal) => literal.isClosed && guess(shifted(literal, line.start)),
    });
  }

  findLiterals(text, initialState(language), {
    onLiteral: assign,
    onRegion: (_kind, _start, end, languageThere) => reach(end, languageThere),
    // A cursor just before `</script>` is in the script.
    onGuest: (end, guest) => spans[reached]?.end === end && reach(end + 1, guest),
    goesOn(line, state) {
      reach(line.end + 1, languageAt(state));
      guessIn(line);
      lineStart = reached;
      return reached < spans.length;
    },
  });
  return places;
}
