// The ways to write a new value, from the one that keeps most of what was typed.
import type { Edit } from '../../../text/edits';
import type { Form } from '../forms/form';
import { sameValue, type Value } from '../reading/value';
import { GUARDS, type Spelling } from '../writing/spell';
import type { Match } from './align';
import type { Located } from './locate';
import { otherForms } from './other-forms';
import { type Seams, splice } from './splice';
import type { Trace } from './trace';

export type Preferences = Pick<Spelling, 'ascii' | 'lineBreak'>;

const guarded = (seams: Omit<Seams, 'guard'>): Seams[] =>
  GUARDS.map((guard) => ({ ...seams, guard }));

/** Each changes more of what was typed than the one before. */
const SEAMS: readonly Seams[] = [
  { reach: 0, guard: 'neither' },
  { reach: 2, guard: 'neither' },
  ...guarded({ reach: 0 }),
  ...guarded({ reach: 1 }),
  ...guarded({ reach: 1, takesEscapes: true }),
];

/** Each may refuse, and none is checked. */
export function* attempts(
  literal: Located,
  traced: Trace,
  value: Value,
  matches: readonly Match[],
  { ascii, lineBreak }: Preferences,
): Generator<() => Edit> {
  const { text: source, found } = literal;
  const { body } = traced;
  // A raw string of C# that has one line cannot take a second.
  const form: Form =
    found.form.layout?.closerTakes && !body.isBlock
      ? { ...found.form, spansLines: false }
      : found.form;
  const spelling: Spelling = {
    ascii: ascii && form.escapes?.spell !== undefined,
    // Plain quotes that may span lines are seldom meant to.
    keepsLines:
      form.close.length !== 1 ||
      form.close === '`' ||
      source.slice(found.start, found.end).includes('\n'),
    lineBreak,
    crlfAsLf: false,
    canHoldLoneCr: false,
  };
  const spliced = (kept: readonly Match[], seams: Seams) => (): Edit => ({
    start: body.start,
    end: body.end,
    text: splice({ source, traced, form, value, matches: kept, spelling }, seams),
  });
  // An escape that could not be read would turn into text if it were written anew.
  const isExact = traced.unreadAt === undefined;
  if (!isExact && matches.length === 0 && sameValue(value, traced.value)) return;
  for (const seams of SEAMS) if (isExact || seams.reach === 0) yield spliced(matches, seams);
  if (!isExact) return;
  for (const seams of guarded({ reach: 0 })) yield spliced([], seams);
  yield* otherForms(literal, body, value, { ...spelling, ascii });
}
