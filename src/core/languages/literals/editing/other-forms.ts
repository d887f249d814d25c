// The literals that may take the place of one that cannot hold its new value.
import type { Edit } from '../../../text/edits';
import type { Form, Style } from '../forms/form';
import { type Body } from '../reading/find';
import { joinValue, type Value } from '../reading/value';
import type { Spelling } from '../writing/spell';
import { formOfStyle, preferring, showingUnseen, writeLiteral } from '../writing/write';
import type { Located } from './locate';

/** Those most like the literal come first. Each may refuse, and none is checked in its place. */
export function* otherForms(
  literal: Located,
  body: Body,
  value: Value,
  spelling: Spelling,
): Generator<() => Edit> {
  const { text, found, dialect } = literal;
  const { form: own, start } = found;
  // A heredoc that code follows is not of a piece with its opener.
  if (own.isFixed || own.character || !text.startsWith(own.open, start)) return;
  const joined = joinValue(value);
  const formOf = (style: Style): Form => formOfStyle(style, dialect, joined, own.prefix);
  const typesLines = joined.includes('\n') && text.slice(start, found.end).includes('\n');
  let styles = preferring(
    dialect.styles,
    (style) => style.quote !== '' && own.close.includes(style.quote),
  );
  if (typesLines) styles = preferring(styles, (style) => style.form === 'multiline');
  styles = preferring(styles, (style) => formOf(style).name === own.name);
  // A block without a closer takes the line breaks after it, which must stay.
  const end = own.close === '' ? start + text.slice(start, found.end).trimEnd().length : found.end;
  for (const style of showingUnseen(styles, dialect, joined.replace(/\r?\n|\t/g, ''))) {
    const form = formOf(style);
    // Older compilers end the literal at its quote, also within interpolated code.
    if (form.close !== own.close && value.holes.some((hole) => hole.includes(form.close))) continue;
    yield () => {
      const ascii = spelling.ascii && form.escapes?.spell !== undefined;
      const written = writeLiteral(value, form, dialect, {
        ...spelling,
        ascii,
        keepsLines: style.form === 'multiline',
      });
      const lines = form.close === '' ? written.replace(/\r?\n$/, '') : written;
      return {
        start,
        end,
        text: indented(lines, form, body.isBlock ? body.margin : undefined, literal),
      };
    };
  }
}

/** A block whose margin is no part of its value lines up with the old one, or with its line. */
function indented(
  written: string,
  { layout }: Form,
  oldMargin: string | undefined,
  { text, found }: Located,
): string {
  if (!layout?.margin) return written;
  const line = text.slice(text.lastIndexOf('\n', found.start) + 1, found.start);
  const indentation = oldMargin?.slice(layout.newMargin?.length) ?? /^[ \t]*/.exec(line)![0];
  return written.replace(/\n(?!\r?\n|$)/g, `\n${indentation}`);
}
