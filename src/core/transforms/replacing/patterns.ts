// Users' patterns and the replacements that go with them.
import type { Matcher, RE2JS } from 're2js';
import { loadRe2 } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { checkResultLength } from '../../text/result-size';

/** What to say, by the piece of the pattern at which RE2 stops. */
const EXPLANATIONS: [RegExp, string][] = [
  [/^\(\?[=!]/, 'uses a lookahead. RE2 patterns have no lookaround'],
  [/^\(\?<[=!]/, 'uses a lookbehind. RE2 patterns have no lookaround'],
  [/^\\[1-9gk]$|^\(\?P$/, 'uses a backreference. RE2 patterns have no backreferences'],
  [/^\\u$/, 'uses \\u. RE2 patterns spell a code point as \\x{00A0}'],
];

/** `^` and `$` match at each line, as in the editor's own search. A refusal starts with `subject`. */
export function compilePattern(
  source: string,
  flags: number,
  subject: string = 'The pattern ',
): RE2JS {
  const { RE2JS, RE2JSException, RE2JSSyntaxException } = loadRe2();
  try {
    const pattern = RE2JS.compile(source, flags | RE2JS.MULTILINE);
    // Before each search this shortcut looks through all the remaining text, which is quadratic.
    pattern.re2().prefilter = null;
    return pattern;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const [piece, cause] =
      error instanceof RE2JSSyntaxException ? [error.input, error.error] : [null, error.message];
    const explanation = EXPLANATIONS.find(([start]) => start.test(piece ?? ''))?.[1];
    throw new TransformError(
      `${subject}${quoted(source)} ${explanation ?? `is not valid: ${cause}`}.`,
    );
  }
}

/** Text as it stands, and the numbers of the groups to put in. */
export type Template = (string | number)[];

/** Reads `$1`, `$&`, `$0`, `$<name>`, `${name}` and `$$`. What names no group stays as typed. */
export function readTemplate(replacement: string, pattern: RE2JS): Template {
  const names = new Map(Object.entries(pattern.namedGroups()));
  const groupFor = (name: string): number | undefined =>
    /^\d+$/.test(name) && Number(name) <= pattern.groupCount() ? Number(name) : names.get(name);

  return replacement.split(/(\$(?:[$&]|\d\d?|<\w+>|\{\w+\}))/).flatMap((piece, index): Template => {
    if (index % 2 === 0) return piece === '' ? [] : [piece];
    if (piece === '$$') return ['$'];
    if (piece === '$&') return [0];
    const group = groupFor(piece.replace(/\W/g, ''));
    if (group !== undefined) return [group];
    // With fewer than ten groups, "$10" is the first group and a zero.
    const first = /^\$\d\d$/.test(piece) ? groupFor(piece[1]!) : undefined;
    return first ? [first, piece[2]!] : [piece];
  });
}

export function fillTemplate(template: Template, match: Matcher): string {
  let filled = '';
  for (const piece of template) {
    filled += typeof piece === 'string' ? piece : (match.group(piece) ?? '');
    checkResultLength(filled.length);
  }
  return filled;
}
