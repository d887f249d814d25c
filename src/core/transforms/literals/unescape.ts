import { flag } from '../../options/option';
import type { Span } from '../../text/edits';
import { excerpt } from '../../text/quoted';
import type { Context } from '../declaration';
import { defineTransform } from '../declaration';
import { dialectOf } from '../../languages';
import { cStyle, cStyleEscapes } from '../../languages/dialects/c-style';
import { wholeLiteral } from '../../languages/literals/reading/find';
import type { Dialect, Form } from '../../languages/literals/forms/form';
import { looseFormOf } from '../../languages/literals/reading/loose';
import { readContent, type ReadOptions } from '../../languages/literals/reading/read';
import { joinValue, splitAtHoles, valueOf } from '../../languages/literals/reading/value';
import { piecesOf } from '../../languages/literals/writing/seam';
import { findWindowsPaths } from './windows-paths';

const LOOSELY: ReadOptions = {
  isLoose: true,
  // As Latin-1. Where that has a control character, the byte meant something else.
  strayByte: (byte) => (byte >= 0xa0 ? String.fromCharCode(byte) : undefined),
};

/** `spared` gives the parts of a text that are not to be read. */
interface Reading extends ReadOptions {
  spared(text: string): Span[];
}

function readLoosely(text: string, form: Form, options: Reading): string {
  const paths = options.spared(text);
  const { texts, holes } = splitAtHoles(text, { start: 0, end: text.length }, paths);
  const reading = { ...options, ...LOOSELY };
  return joinValue({ texts: texts.map((piece) => readContent(piece, form, reading)), holes });
}

function read(text: string, dialect: Dialect, { literal }: Context, options: Reading): string {
  if (literal && literal.form.escapes !== cStyleEscapes) {
    const { form, seam } = literal;
    const { texts, holes } = piecesOf(text, seam);
    return joinValue({ texts: texts.map((piece) => readContent(piece, form, options)), holes });
  }
  const whole = literal ? undefined : wholeLiteral(text, dialect);
  if (!whole) return readLoosely(text, looseFormOf(dialect, text), options);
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
  options: { force: flag('Read the backslashes of a Windows path as escapes too.') },
  run(text, { language, force }, context) {
    let left = 0;
    let path: string | undefined;
    const result = read(text, dialectOf(language), context, {
      leavesLoneCr: !context.canHoldLoneCr,
      onLeft: () => left++,
      spared(content) {
        const paths = force ? [] : [...findWindowsPaths(content)];
        path = paths[0] && content.slice(paths[0].start, paths[0].end);
        return paths;
      },
    });
    if (left > 0) context.onLeftAsTyped(left);
    if (path === undefined) return result;
    context.tell(
      `${excerpt(path, 40)} is a Windows path, and stays. The option "force" unescapes it.`,
    );
    // Its quotes are those of a shell, not of a literal.
    return result.trim() === path ? text : result;
  },
});
