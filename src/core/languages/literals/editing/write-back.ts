// Puts an edited plain text back into its literal. Each way of writing it is read again where it
// will stand, so nothing is written that does not have just that value.
import { applyEdits, type Edit } from '../../../text/edits';
import { quoted } from '../../../text/quoted';
import { TransformError } from '../../../text/transform-error';
import { joinValue, sameValue, type Value, valueOf } from '../reading/value';
import { breaksIn } from '../writing/breaks';
import { cannotHold } from '../writing/refusal';
import type { Spelling } from '../writing/spell';
import { checkIsOneCharacter } from '../writing/write';
import { align, type Match } from './align';
import { attempts, type Preferences } from './attempts';
import { editedValue, interpolationsIn } from './edited-value';
import { literalAt, type Located } from './locate';
import { plainTextOf } from './plain-text';
import { HOLE, type Trace, trace } from './trace';

export interface WriteBack {
  /** Nothing, where the value is the same. */
  edit?: Edit;
  /** The literal as it will be. */
  literal: Located;
  /** What the user may not expect, in whole sentences. */
  notes: string[];
}

/** Refuses a text that neither the literal nor one in its place can hold. */
export function writeBack(literal: Located, edited: string, preferences: Preferences): WriteBack {
  const traced = trace(literal);
  const plain = plainTextOf(literal, traced);
  const text = edited.replaceAll('\r\n', '\n');
  if (text === plain.text) return { literal, notes: [] };
  const value = editedValue(literal, plain, text, preferences.lineBreak);
  const written = write(
    literal,
    traced,
    value,
    align(traced.text, value.texts.join(HOLE)),
    preferences,
  );
  return { ...written, notes: [...notesOn(literal, written.literal, traced.value, value)] };
}

/** The same value with only the escapes that it needs. */
export function withFewestEscapes(
  literal: Located,
  { lineBreak }: Pick<Spelling, 'lineBreak'>,
): Edit {
  const traced = trace(literal);
  return write(literal, traced, traced.value, [], { ascii: false, lineBreak }).edit;
}

function write(
  literal: Located,
  traced: Trace,
  value: Value,
  matches: readonly Match[],
  preferences: Preferences,
): { edit: Edit; literal: Located } {
  const { form } = literal.found;
  if (form.character) checkIsOneCharacter(joinValue(value), form);
  const tried = new Set<string>();
  let refusal: TransformError | undefined;
  for (const attempt of attempts(literal, traced, value, matches, preferences)) {
    try {
      const made = attempt();
      const edit = { ...made, text: made.text.replace(/\r?\n/g, preferences.lineBreak) };
      const result = tried.has(edit.text)
        ? undefined
        : readingAs(value, literal, edit, preferences);
      if (result) return { edit, literal: result };
      tried.add(edit.text);
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      refusal ??= new TransformError(error.message);
    }
  }
  throw refusal ?? whyNot(literal, traced, value);
}

/** The literal that the edit makes, if it has this value and ends where it should. */
function readingAs(
  value: Value,
  { text, language, found }: Located,
  edit: Edit,
  { lineBreak }: Preferences,
): Located | undefined {
  const result = literalAt(applyEdits(text, [edit]), language, found.start);
  if (result?.found.start !== found.start) return undefined;
  const { end, form } = result.found;
  const after = result.text.slice(end);
  // Only a block without a closer may take more or fewer of the empty lines after it.
  const isInPlace =
    form.close === '' || found.form.close === ''
      ? after.trimStart().length === text.slice(found.end).trimStart().length
      : after.length === text.length - found.end;
  // Where typed line breaks are the value's, the file decides which kind they are.
  const comparable = ({ texts, holes }: Value): Value => ({
    texts:
      form.keepsCr && lineBreak === '\r\n'
        ? texts.map((text) => text.replace(/\r?\n/g, lineBreak))
        : texts,
    holes,
  });
  const read = valueOf(result.text, result.found, {});
  return isInPlace && sameValue(comparable(read), comparable(value)) ? result : undefined;
}

function whyNot(
  { text, found: { form } }: Located,
  { unreadAt }: Trace,
  value: Value,
): TransformError {
  if (unreadAt !== undefined) {
    const escape = /^[^](?:x\w\w|\w{0,5})/.exec(text.slice(unreadAt))![0];
    return new TransformError(
      `The escape ${quoted(escape)} stands for no text, so the literal cannot be written anew.`,
    );
  }
  const joined = value.texts.join('');
  const [first] = breaksIn(joined, form);
  if (first) return cannotHold(form, quoted(joined.slice(first.start, first.end)));
  const lacksBreak = form.layout?.closerTakes === 'indentation' && !joined.endsWith('\n');
  return cannotHold(
    form,
    lacksBreak ? 'a text that does not end with a line break' : 'this text at this place',
  );
}

function* notesOn(before: Located, after: Located, old: Value, value: Value): Generator<string> {
  const { open, name } = after.found.form;
  if (open !== before.found.form.open)
    yield `The old form could not hold the text, so it is now ${name} that opens with ${open}`;
  if (old.holes.length === 0) return;
  const lookalikes = ({ texts }: Value): string[] =>
    texts.flatMap((text) =>
      interpolationsIn(text, before).map(({ start, end }) => text.slice(start, end)),
    );
  const known = new Set(lookalikes(old));
  const added = lookalikes(value).find(
    (text) => !known.has(text) && /^\W{1,3}[\w.]+\W?$/.test(text),
  );
  if (added)
    yield `${quoted(added)} was written as text. A new interpolation is typed in the file.`;
}
