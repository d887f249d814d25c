// Writes whole literals.
import { quoted } from '../../../text/quoted';
import { TransformError } from '../../../text/transform-error';
import { breaksIn } from './breaks';
import { wholeLiteral } from '../reading/find';
import type { Dialect, Form, FormName, Style } from '../forms/form';
import { cannotHold } from './refusal';
import { type Guard, GUARDS, spell, type Spelling } from './spell';
import { hasUnseen } from './unseen';
import { exactValueOf, joinValue, sameValue, type Value } from '../reading/value';

const LARGEST_CHARACTER = { byte: 0x7f, unit: 0xffff, 'code point': 0x10ffff };

export function checkIsOneCharacter(text: string, form: Form): void {
  const [first, second] = text;
  if (first === undefined || second !== undefined)
    throw cannotHold(form, 'anything but one character');
  if (first.codePointAt(0)! > LARGEST_CHARACTER[form.character!]) {
    throw cannotHold(form, `${quoted(first)}, which takes more than one ${form.character}`);
  }
}

function enclose(body: string, { open, close, layout }: Form, { lineBreak }: Spelling): string {
  if (!layout?.opening || (layout.isOpeningOptional && !body.includes('\n')))
    return open + body + close;
  const beforeCloser = layout.closerTakes === 'line break' ? lineBreak : '';
  const margin = layout.newMargin ?? '';
  const content = /^\r?\n/.test(body) ? body : margin + body;
  return (
    open +
    lineBreak +
    (margin ? content.replace(/\n {1,2}$/, '\n') : content) +
    beforeCloser +
    close
  );
}

export function readsBack(written: string, value: Value, dialect: Dialect): boolean {
  const literal = wholeLiteral(written, dialect);
  const read = literal && exactValueOf(written, literal);
  return read !== undefined && !(read instanceof TransformError) && sameValue(read, value);
}

function whyNot({ texts, holes }: Value, form: Form): TransformError {
  if (holes.length > 0) return cannotHold(form, `the interpolated code ${quoted(holes[0]!)}`);
  const [text = ''] = texts;
  const [first] = breaksIn(text, form);
  if (first) return cannotHold(form, quoted(text.slice(first.start, first.end)), first.start);
  if (form.layout?.closerTakes === 'indentation' && form.close && !text.endsWith('\n'))
    return cannotHold(form, 'a text that does not end with a line break');
  if (form.layout) return cannotHold(form, 'the white space at the ends of this text');
  return cannotHold(form, `${quoted(text.slice(-1))} at its end`, text.length - 1);
}

/** Where a form is not sure to hold every text, what was written is read again to make sure. */
export function writeLiteral(
  value: Value,
  form: Form,
  dialect: Dialect,
  spelling: Spelling,
): string {
  const { texts, holes } = value;
  if (form.character) checkIsOneCharacter(joinValue(value), form);
  if (holes.length > 0 && !form.rules?.length) throw whyNot(value, form);
  const isSure = form.escapes?.spell && !form.layout?.opening && holes.length === 0;
  const expected =
    spelling.crlfAsLf && !form.keepsCr ? texts.map((text) => text.replaceAll('\r\n', '\n')) : texts;
  const lines = { ...spelling, margin: form.layout?.newMargin };
  for (const guard of form.escapes?.spell ? GUARDS : GUARDS.slice(0, 1)) {
    // What follows a hole is the likeliest to need a guard, so the first text is spared once.
    const guards = (index: number): Guard =>
      guard === 'first' && index === 0 && holes[0] ? 'neither' : guard;
    const spelled = texts.map((text, index) =>
      text === '' && holes.length > 0 ? text : spell(text, form, lines, guards(index)),
    );
    const body = joinValue({ texts: spelled, holes });
    const written = enclose(body, form, spelling);
    if (isSure || readsBack(written, { texts: expected, holes }, dialect)) return written;
  }
  throw whyNot(value, form);
}

export function formOfStyle(
  { open, quote, prefix: usualPrefix = '' }: Style,
  dialect: Dialect,
  text: string,
  prefix: string = usualPrefix,
): Form {
  return dialect.formOf(prefix + (typeof open === 'function' ? open(text) : (open ?? quote)));
}

/** The first result that is no refusal. If there is none, the first refusal is thrown. */
export function firstAccepted<Choice>(
  choices: readonly Choice[],
  write: (choice: Choice) => string,
): string {
  let refusal: unknown;
  for (const choice of choices) {
    try {
      return write(choice);
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}

export function preferring<Item>(
  items: readonly Item[],
  isBetter: (item: Item) => boolean,
): Item[] {
  return [...items.filter(isBetter), ...items.filter((item) => !isBetter(item))];
}

/** The styles with this quote and form, where they are given. There is at least one. */
export function stylesWith(dialect: Dialect, quote?: string, form?: FormName): Style[] {
  const { styles, characterQuote } = dialect;
  if (quote !== undefined && quote === characterQuote && (form ?? 'plain') === 'plain') {
    return [{ form: 'plain', quote }];
  }
  const matching = styles.filter(
    (style) => style.quote === (quote ?? style.quote) && style.form === (form ?? style.form),
  );
  if (matching.length > 0) return matching;
  const wanted = `${form ? `${form} ` : ''}literal${quote ? ` with the quote ${quote}` : ''}`;
  throw new TransformError(`${dialect.name} has no ${wanted}.`);
}

/** Puts first the styles that can show the text's control and invisible characters as escapes. */
export function showingUnseen(
  styles: readonly Style[],
  dialect: Dialect,
  text: string,
): readonly Style[] {
  const shows = (style: Style): boolean =>
    style.form === 'plain' && formOfStyle(style, dialect, '').escapes?.spell !== undefined;
  return shows(styles[0]!) || !hasUnseen(text) ? styles : preferring(styles, shows);
}
