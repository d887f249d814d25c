import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { type Found, wholeLiteral } from '../../languages/literals/reading/find';
import type { Dialect, Form, FormName, Style } from '../../languages/literals/forms/form';
import { form, quote, spellingFor } from './options';
import { cannotHold } from '../../languages/literals/writing/refusal';
import type { Spelling } from '../../languages/literals/writing/spell';
import { exactValueOf, joinValue, type Value } from '../../languages/literals/reading/value';
import {
  firstAccepted,
  formOfStyle,
  preferring,
  showingUnseen,
  stylesWith,
  writeLiteral,
} from '../../languages/literals/writing/write';

function formNameOf({ escapes, layout, close }: Form, typed: string): FormName {
  if (!escapes?.spell) return 'raw';
  return layout?.opening || close.length > 1 || typed.includes('\n') ? 'multiline' : 'plain';
}

/** The styles of the cycle from the one after the literal's own, which is left out. */
function nextStyles(source: Form, dialect: Dialect, text: string): Style[] {
  const cycle = dialect.styles.filter((style) => style.cycles);
  const own = cycle.findIndex((style) => {
    const { open, name } = formOfStyle(style, dialect, text, source.prefix);
    return open === source.open || (typeof style.open === 'function' && name === source.name);
  });
  const next = own < 0 ? cycle : [...cycle.slice(own + 1), ...cycle.slice(0, own)];
  if (next.length === 0)
    throw new TransformError(`${dialect.name} has no other way to write this literal.`);
  return next;
}

/** Text that was written in ASCII alone stays so, where the new form has the escapes for it. */
export function rewrite(value: Value, form: Form, dialect: Dialect, spelling: Spelling): string {
  const ascii = spelling.ascii && form.escapes?.spell !== undefined;
  return writeLiteral(value, form, dialect, { ...spelling, ascii, crlfAsLf: false });
}

export function isAscii(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

function convert(
  text: string,
  literal: Found,
  dialect: Dialect,
  wanted: Partial<Style>,
  spelling: Spelling,
): string {
  const source = literal.form;
  const value = exactValueOf(text, literal);
  if (value instanceof TransformError) throw value;
  const joined = joinValue(value);
  const formName = formNameOf(source, text.slice(literal.start, literal.end));
  let styles: readonly Style[];
  if (wanted.quote === undefined && wanted.form === undefined) {
    styles = nextStyles(source, dialect, joined);
  } else {
    // What the options leave open stays as it was.
    styles = stylesWith(dialect, wanted.quote, wanted.form);
    styles = preferring(styles, (style) => source.close.includes(style.quote));
    if (source.escapes?.spell || wanted.form) styles = showingUnseen(styles, dialect, joined);
    if (wanted.quote && formName !== 'plain')
      styles = preferring(styles, (style) => style.form === formName);
  }
  return firstAccepted(styles, (style) => {
    const form = formOfStyle(style, dialect, joined, source.prefix);
    // Older compilers end the literal at its quote, also within interpolated code.
    const clash = value.holes.find(
      (hole) =>
        (form.close !== source.close && hole.includes(form.close)) ||
        (!form.spansLines && hole.includes('\n')),
    );
    if (clash) throw cannotHold(form, `the interpolated code ${quoted(clash)}`);
    return rewrite(value, form, dialect, { ...spelling, keepsLines: style.form === 'multiline' });
  });
}

export const convertLiteral = defineTransform({
  id: 'convertLiteral',
  title: 'Convert Literal',
  description:
    'Rewrites a string literal with another quote or form and the same value. With no option it cycles.',
  synonyms: ['toggle quotes', 'switch quotes', 'raw string', 'verbatim', 'template', 'text block'],
  scope: 'literal',
  options: { quote, form },
  example: {
    input: "'it\\'s'",
    options: { language: 'javascript', quote: '"' },
    output: '"it\'s"',
  },
  suits: (text) => /^\s*[\w@$]{0,3}(["'`])[^]*\1\s*$/.test(text),
  run(text, options, context) {
    const dialect = dialectOf(options.language);
    const literal = context.literal ? undefined : wholeLiteral(text, dialect);
    const { name, isFixed } = (literal ?? context.literal)?.form ?? {};
    if (isFixed) throw new TransformError(`Nothing else can stand in the place of ${name}.`);
    if (!literal) throw new TransformError(`${quoted(text)} is not one whole string literal.`);
    try {
      const written = convert(text, literal, dialect, options, spellingFor(context, isAscii(text)));
      // A block scalar has no closer, and takes the line break that the next key needs.
      const end =
        literal.form.close === '' && !written.endsWith('\n') ? text.trimEnd().length : literal.end;
      return text.slice(0, literal.start) + written + text.slice(end);
    } catch (error) {
      // The writer's offsets count in the value, not in the source.
      if (error instanceof TransformError) error.offset = literal.start;
      throw error;
    }
  },
});
