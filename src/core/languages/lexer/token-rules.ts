// The rules that many languages share.
import { type Escapes, markOf } from '../literals/forms/escapes';
import type { Form } from '../literals/forms/form';
import { exactly, type Mode, mode, type RegionKind, type TokenRule } from './grammar';

type Pattern = TokenRule['pattern'];

export function skip(pattern: Pattern): TokenRule {
  return { pattern };
}

export function mark(pattern: Pattern, kind: RegionKind): TokenRule {
  return { pattern, act: (lexer) => lexer.mark(kind) };
}

export function enter(pattern: Pattern, inner: () => Mode): TokenRule {
  return { pattern, act: (lexer) => lexer.enter(inner()) };
}

export function leave(pattern: Pattern): TokenRule {
  return { pattern, act: (lexer) => lexer.leave() };
}

/** A backslash at the end of a line keeps a mode that would end there. */
export const lineContinuation: TokenRule = {
  pattern: /\\$/,
  act: (lexer) => lexer.continueLine(),
  joinsLines: /(?:)/y,
};

/** White space that a literal drops, over any number of lines, up to and with `end`. */
export function droppedSpace(start: Pattern, end: RegExp): TokenRule {
  return {
    ...enclosed('string', start, end),
    joinsLines: new RegExp(`[ \\t-\\r]*(?:${end.source}|$)`, 'y'),
  };
}

export function lineComment(open: string): TokenRule {
  return mark(`${exactly(open)}[^]*`, 'comment');
}

/** All from `open` to `close` is of one kind. */
export function enclosed(kind: RegionKind, open: Pattern, close: Pattern): TokenRule {
  const inner = mode(kind, () => [leave(close)]);
  return enter(open, () => inner);
}

export function blockComment(open: string = '/*', close: string = '*/'): TokenRule {
  return enclosed('comment', exactly(open), exactly(close));
}

export function nestedComment(open: string = '/*', close: string = '*/'): TokenRule {
  const opening: TokenRule = enter(exactly(open), () => inner);
  const inner = mode('comment', () => [opening, leave(exactly(close))]);
  return opening;
}

/** Code up to the bracket that closes it. `brackets` is a pair, such as "{}". */
export function bracketed(brackets: string, code: () => readonly TokenRule[]): Mode {
  const inner: Mode = mode('code', () => [
    leave(exactly(brackets[1]!)),
    ...code(),
    enter(exactly(brackets[0]!), () => inner),
  ]);
  return inner;
}

/** Interpolated code, such as `${…}`. */
export function hole(open: Pattern, brackets: string, code: () => readonly TokenRule[]): TokenRule {
  const inner = bracketed(brackets, code);
  return enter(open, () => inner);
}

/** Interpolated code in which a colon starts a format, as in `{price:#,0}`. */
export function formattedHole(
  open: Pattern,
  close: Pattern,
  code: () => readonly TokenRule[],
): TokenRule {
  const groups = ['()', '[]', '{}'].map((brackets) => {
    const group = bracketed(brackets, code);
    return enter(exactly(brackets[0]!), () => group);
  });
  const format = mode('string', () => [leave(/(?=\})/), ...groups.slice(2)], {
    endsWithLine: true,
  });
  const inner = mode('code', () => [leave(close), ...code(), ...groups, enter(/:/, () => format)]);
  return enter(open, () => inner);
}

const variableMode = mode('code', () => []);

/** An interpolated variable with nothing to close it, such as `$name`. */
export function variable(pattern: Pattern): TokenRule {
  return {
    pattern,
    act(lexer) {
      if (lexer.enter(variableMode)) lexer.leave();
    },
  };
}

const formModes = new WeakMap<Form, Mode>();
const modeForms = new WeakMap<Mode, Form>();

/** Declares that a mode is the inside of a literal. */
export function insideOf(form: Form, inside: Mode): Mode {
  modeForms.set(inside, form);
  return inside;
}

/** The literal that a mode is the inside of. */
export function formInside(inside: Mode): Form | undefined {
  return modeForms.get(inside);
}

/** The inside of a literal. */
export function modeOf(form: Form): Mode {
  let inside = formModes.get(form);
  if (!inside) {
    const traits = { key: form.open, endsWithLine: !form.spansLines };
    inside = mode('string', () => rulesInside(form), traits);
    formModes.set(form, insideOf(form, inside));
  }
  return inside;
}

function escapeRules(escapes: Escapes): TokenRule[] {
  if (escapes.isTransparent) return [];
  const escape = skip(`${exactly(markOf(escapes))}[^]`);
  return escapes.continuesLines ? [escape, lineContinuation] : [escape];
}

function rulesInside({ pairs = [], rules = [], escapes, closer, close }: Form): TokenRule[] {
  return [
    ...pairs.map(([spelling]) => skip(exactly(spelling))),
    ...rules,
    ...(escapes ? escapeRules(escapes) : []),
    leave(closer ?? exactly(close)),
  ];
}

/** Opens the literal whose opening delimiter, prefix included, matches. */
export function literal(opener: Pattern, formOf: (opener: string) => Form): TokenRule {
  return { pattern: opener, act: (lexer, token) => lexer.enter(modeOf(formOf(token))) };
}

/** A literal whose content starts on the next line. */
export function heredoc(opener: Pattern, formOf: (opener: string) => Form): TokenRule {
  return { pattern: opener, act: (lexer, token) => lexer.enterAtLineEnd(modeOf(formOf(token))) };
}
