import { exactly } from '../../languages/lexer/grammar';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { isAscii, rewrite } from './convert';
import { dialectOf } from '../../languages';
import { codeIn, findLiterals, type Found } from '../../languages/literals/reading/find';
import type { Dialect } from '../../languages/literals/forms/form';
import { spellingFor } from './options';
import type { Spelling } from '../../languages/literals/writing/spell';
import { checkIsClosed } from './split-concatenation';
import { TextBuilder } from '../../text/text-builder';
import { exactValueOf, joinValue, type Value } from '../../languages/literals/reading/value';
import { firstAccepted, formOfStyle, readsBack } from '../../languages/literals/writing/write';

// What binds a literal more tightly than a concatenation does, as in `"a" + "b".length`.
const BOUND_BY_BEFORE =
  /(?:[-*/%!~)]|\b(?:typeof|void|await|sizeof|delete)|\+\s*\+|[(=,]\s*\+)\s*$/;
const BOUND_BY_AFTER =
  /^(?:\w|\s*(?:[[(*%]|\/(?![/*])|[?!]?\.\s*[A-Za-z_]|![.[]|\?\.?\[|::|->|[=!]~|(?:x|COLLATE)\b))/i;
const LOOKAROUND = 40;

/** Literals in a row, and their value so far. Its last text is kept in pieces. */
interface Run {
  start: number;
  end: number;
  count: number;
  /** One literal of each form, in order. */
  samples: Found[];
  value: Value;
  /** Their content as typed, while all have one form. */
  typed: TextBuilder;
}

function addTo(run: Run, literal: Found, { texts, holes }: Value, text: string): void {
  run.end = literal.end;
  run.count++;
  const isNew = (sample: Found): boolean =>
    sample.form.open !== literal.form.open || sample.holes.length < Math.min(1, holes.length);
  if (run.samples.length < 8 && run.samples.every(isNew)) run.samples.push(literal);
  run.typed.copy(text, literal.content.start, literal.content.end);
  run.value.texts[run.value.texts.length - 1] += texts[0]!;
  holes.forEach((hole, index) => {
    run.value.holes.push(hole);
    run.value.texts.push(texts[index + 1]!);
  });
}

/** Keeps the spelling if it can, and otherwise the form of one of the literals. */
function merged({ samples, value, typed }: Run, dialect: Dialect, spelling: Spelling): string {
  const strings = samples.filter(({ form }) => !form.character);
  const { open, close, prefix, protect } = strings[0]!.form;
  const asTyped = open + (protect?.(typed.toString()) ?? typed.toString()) + close;
  if (samples.every(({ form }) => form.open === open) && readsBack(asTyped, value, dialect))
    return asTyped;
  const forms = [
    ...strings.map(({ form }) => form),
    ...dialect.styles.map((style) => formOfStyle(style, dialect, joinValue(value), prefix)),
  ];
  const keepsLines = typed.toString().includes('\n');
  return firstAccepted(forms, (form) => rewrite(value, form, dialect, { ...spelling, keepsLines }));
}

/** Prefixes such as `b` and `L` give another type. Those that only allow interpolation do not. */
function typeOf({ form }: Found): string {
  return form.prefix?.replace(/[$f]/gi, '').toLowerCase() ?? '';
}

function join(text: string, dialect: Dialect, spelling: Spelling): string {
  const { concatenation = '+', joinsNeighbours, addsCharacters, bindsLiteral } = dialect;
  const operator = new RegExp(`^[\\s\\\\]*${exactly(concatenation)}[\\s\\\\]*$`);
  const result = new TextBuilder();
  let copied = 0;
  let run: Run | undefined;

  function finish(): void {
    if (!run || run.count < 2) return;
    result.copy(text, copied, run.start);
    result.add(
      merged(run, dialect, { ...spelling, ascii: isAscii(text.slice(run.start, run.end)) }),
    );
    copied = run.end;
  }

  function continues({ start, end, samples }: Run, literal: Found): boolean {
    if (typeOf(samples[0]!) !== typeOf(literal)) return false;
    const gap = text.slice(end, literal.start);
    const isCharacter = literal.form.character !== undefined;
    if (joinsNeighbours?.test(gap)) return !isCharacter;
    if (isCharacter && !addsCharacters) return false;
    const before = text.slice(Math.max(0, start - LOOKAROUND), start);
    return (
      concatenation !== '' &&
      operator.test(gap) &&
      !BOUND_BY_BEFORE.test(before) &&
      !bindsLiteral?.test(before) &&
      !isBoundByAfter(text.slice(literal.end, literal.end + LOOKAROUND))
    );
  }

  function isBoundByAfter(after: string): boolean {
    if (joinsNeighbours && /^\s*\w{0,2}["']/.test(after)) return true;
    return BOUND_BY_AFTER.test(after) && !(concatenation === '.' && /^\s*\./.test(after));
  }

  findLiterals(text, codeIn(dialect), {
    onLiteral(literal) {
      checkIsClosed(literal);
      if (literal.isNested || literal.form.isFixed || /^<</.test(literal.form.open)) return;
      const value = exactValueOf(text, literal);
      if (value instanceof TransformError) return;
      if (!run || !continues(run, literal)) {
        finish();
        const { start, end } = literal;
        // Characters that start a sum may add up to a number.
        run = literal.form.character
          ? undefined
          : {
              start,
              end,
              count: 0,
              samples: [],
              value: { texts: [''], holes: [] },
              typed: new TextBuilder(),
            };
      }
      if (run) addTo(run, literal, value, text);
    },
  });
  finish();
  return result.toString() + text.slice(copied);
}

export const joinConcatenation = defineTransform({
  id: 'joinConcatenation',
  title: 'Join Concatenation',
  description: 'Merges neighbouring string literals into one with the same value.',
  synonyms: ['merge strings', 'combine literals', 'plus', 'fold'],
  scope: 'line',
  example: { input: '"a\\t" + "b" + name', output: '"a\\tb" + name' },
  suits: (text) => /["'`]\s{0,99}\+\s{0,99}["'`]/.test(text),
  run: (text, { language }, context) => join(text, dialectOf(language), spellingFor(context)),
});
