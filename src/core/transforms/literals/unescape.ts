import { onFirstUse } from '../../text/on-first-use';
import type { Context } from '../declaration';
import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { cStyle, cStyleEscapes } from '../../languages/dialects/c-style';
import { wholeLiteral } from '../../languages/literals/reading/find';
import type { Dialect, Form } from '../../languages/literals/forms/form';
import { readContent, type ReadOptions } from '../../languages/literals/reading/read';
import { joinValue, splitAtHoles, valueOf } from '../../languages/literals/reading/value';
import { piecesOf } from '../../languages/literals/writing/seam';

const LOOSELY: ReadOptions = {
  isLoose: true,
  // As Latin-1. Where that has a control character, the byte meant something else.
  strayByte: (byte) => (byte >= 0xa0 ? String.fromCharCode(byte) : undefined),
};

const looseForms = onFirstUse(() => new Map<Dialect, Form>());

/** Outside a literal, text may have come from anywhere: the common escapes join the language's. */
function looseForm(dialect: Dialect): Form {
  const usual = dialect.formOf(dialect.styles[0]!.quote);
  if (!usual.escapes || dialect === cStyle) return usual;
  if (!looseForms().has(dialect)) {
    // YAML's `\P` and its like are far more often a part of a path.
    const short = usual.escapes.short.replace(/[A-Z_\s]/g, '') + cStyleEscapes.short;
    const long = [...(usual.escapes.long ?? []), ...(cStyleEscapes.long ?? [])];
    looseForms().set(dialect, { ...usual, escapes: { short, long } });
  }
  return looseForms().get(dialect)!;
}

/** A drive and names with single backslashes. A name goes on after a space, as in "Program Files". */
const WINDOWS_PATH =
  /\b[A-Za-z]:(?:\\[^\s\\"':<>|]{1,255}(?: [A-Z(][^\s\\"':<>|]{0,99}){0,5}){1,50}(?![^\s\\"':<>|])/g;

/** A path with a backslash that is no escape was never escaped, so its `\new` is none either. */
function readLoosely(text: string, form: Form, options: ReadOptions): string {
  const paths = [];
  for (const { 0: path, index } of text.matchAll(WINDOWS_PATH)) {
    let isEscaped = true;
    readContent(path, form, { ...LOOSELY, onLeft: () => (isEscaped = false) });
    if (isEscaped) continue;
    paths.push({ start: index, end: index + path.length });
    for (const backslash of path.matchAll(/\\/g)) options.onLeft?.(index + backslash.index, true);
  }
  const { texts, holes } = splitAtHoles(text, { start: 0, end: text.length }, paths);
  const reading = { ...options, ...LOOSELY };
  return joinValue({ texts: texts.map((piece) => readContent(piece, form, reading)), holes });
}

function read(text: string, dialect: Dialect, { literal }: Context, options: ReadOptions): string {
  if (literal && literal.form.escapes !== cStyleEscapes) {
    const { form, seam } = literal;
    const { texts, holes } = piecesOf(text, seam);
    return joinValue({ texts: texts.map((piece) => readContent(piece, form, options)), holes });
  }
  const whole = literal ? undefined : wholeLiteral(text, dialect);
  if (!whole) return readLoosely(text, looseForm(dialect), options);
  const value =
    dialect === cStyle
      ? readLoosely(text.slice(whole.content.start, whole.content.end), whole.form, options)
      : joinValue(valueOf(text, whole, options));
  return text.slice(0, whole.start) + value + text.slice(whole.end);
}

export const unescape = defineTransform({
  id: 'unescape',
  title: 'Unescape Selection',
  description:
    'Turns escapes into the characters that they stand for. A whole literal gives its value.',
  synonyms: ['unquote', 'decode', 'backslash', 'unstringify', 'parse string', 'octal'],
  key: 'u',
  scope: 'literal',
  example: { input: '"Se\\u00f1or \\"Tea\\""', output: 'Señor "Tea"' },
  suits: (text) => /\\(?:[nrt"\\]|u[\da-f]{4}|u\{|x[\da-f]{2}|[0-3][0-7]{2})/i.test(text),
  run(text, { language }, context) {
    let left = 0;
    const options = { leavesLoneCr: !context.canHoldLoneCr, onLeft: () => left++ };
    const result = read(text, dialectOf(language), context, options);
    if (left > 0) context.onLeftAsTyped(left);
    return result;
  },
});
