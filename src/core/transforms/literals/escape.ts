import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { type Context, defineTransform } from '../declaration';
import { dialectOf, isDialect, languageOf } from '../../languages';
import { cStyleEscapes } from '../../languages/dialects/c-style';
import type { Dialect, FormName, Style } from '../../languages/literals/forms/form';
import { ascii, form, quote, spellingFor } from './options';
import { insertInto } from '../../languages/literals/writing/seam';
import type { Spelling } from '../../languages/literals/writing/spell';
import {
  firstAccepted,
  formOfStyle,
  preferring,
  showingUnseen,
  stylesWith,
  writeLiteral,
} from '../../languages/literals/writing/write';

/** Best first. With no form named, each quote stands for its first. */
export function stylesFor(
  dialect: Dialect,
  context: Context,
  quote?: string,
  form?: FormName,
): Style[] {
  const styles = stylesWith(dialect, quote, form);
  const usual = styles.filter(
    (style) => style.form === styles.find((first) => first.quote === style.quote)!.form,
  );
  return preferring(usual, (style) => style.quote === context.preferredQuote);
}

export function writeInStyle(
  text: string,
  style: Style,
  dialect: Dialect,
  spelling: Spelling,
): string {
  const keepsLines = style.form === 'multiline';
  const value = { texts: [text], holes: [] };
  return writeLiteral(value, formOfStyle(style, dialect, text), dialect, {
    ...spelling,
    keepsLines,
  });
}

/** Prose and plain text have no rules of their own, so there C's are no news. */
function tellIfGuessed(id: string, context: Context): void {
  const language = languageOf(id);
  if (isDialect(language) || ['prose', 'markdown', 'diff'].includes(language.kind)) return;
  if (context.literal && context.literal.form.escapes !== cStyleEscapes) return;
  context.tell(
    `Stringsmith does not know how ${quoted(id)} writes strings, so it used C's escapes.`,
    'once',
  );
}

function escapeInside(text: string, { literal }: Context, spelling: Spelling): string | undefined {
  if (!literal) return undefined;
  if (!literal.seam)
    throw new TransformError(`The cursor is in the delimiter of ${literal.form.name}.`);
  return insertInto(text, literal.form, literal.seam, spelling);
}

export const escapeToLiteral = defineTransform({
  id: 'escapeToLiteral',
  title: 'Escape to Literal',
  description:
    "Writes the text as a string literal that the language's compiler reads back exactly.",
  synonyms: ['quote', 'stringify', 'string literal', 'raw string', 'verbatim', 'backslash'],
  key: 'e',
  scope: 'literal-content',
  options: { quote, form, ascii },
  example: { input: 'say "hi" to C:\\tmp', output: '"say \\"hi\\" to C:\\\\tmp"' },
  run(text, options, context) {
    const spelling = spellingFor(context, options.ascii);
    tellIfGuessed(options.language, context);
    const inside = escapeInside(text, context, spelling);
    if (inside !== undefined) return inside;
    const dialect = dialectOf(options.language);
    const styles = showingUnseen(
      stylesFor(dialect, context, options.quote, options.form),
      dialect,
      text,
    );
    return firstAccepted(styles, (style) => writeInStyle(text, style, dialect, spelling));
  },
});

export const escape = defineTransform({
  id: 'escape',
  title: 'Escape Without Quotes',
  description: 'Escapes the text for the inside of a string literal, and adds no quotes.',
  synonyms: ['backslash', 'add slashes', 'encode', 'unicode escape'],
  scope: 'literal-content',
  options: { quote, ascii },
  example: { input: 'say "hi" to C:\\tmp', output: 'say \\"hi\\" to C:\\\\tmp' },
  run(text, options, context) {
    const spelling = spellingFor(context, options.ascii);
    const dialect = dialectOf(options.language);
    tellIfGuessed(options.language, context);
    const inside = escapeInside(text, context, spelling);
    if (inside !== undefined) return inside;
    const form = formOfStyle(stylesFor(dialect, context, options.quote)[0]!, dialect, text);
    const anyLength = form.character ? { ...form, character: undefined } : form;
    const written = writeLiteral({ texts: [text], holes: [] }, anyLength, dialect, spelling);
    return written.slice(form.open.length, written.length - form.close.length);
  },
});
