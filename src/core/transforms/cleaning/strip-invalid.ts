import { findMojibake } from '../../charsets/mojibake/find';
import { applyEdits, type Edit, type Span } from '../../text/edits';
import { mapLines } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';
import { type Context, defineTransform } from '../declaration';
import { withoutTerminalSequences } from './terminal-sequences';
import { eachInvalid, isAllValid, type Validity, validityOptions } from './validity';
import { toWindowsName } from './windows-name';

/** With the Braille blank, which people use for a space. */
const ODD_SPACE = /[^\S\v\f\ufeff]|\u2800/g;
/** Ends of pages, lines and fields, and the mark that a picture leaves. */
const BREAK = /[\v\f\x1c-\x1f\x85\ufffc]/;
/** Between two ASCII letters, U+0085 is more likely the end of a line than a garbled ellipsis. */
const NEXT_LINE = /^[ -~]*\w\x85\w[ -~\x85]*$/;

const patterns = onFirstUse(() => ({
  dash: /[\p{Pd}…]/u,
  sign: /(?!['‘’·\ufffd])[\p{P}\p{Sm}\p{So}]/u,
  letterOrDigit: /^[\p{L}\p{M}\p{N}]{2}$/u,
  letters: /^[\p{L}\p{M}]{4}$/u,
}));

export const stripInvalid = defineTransform({
  id: 'stripInvalid',
  title: 'Strip Invalid Characters',
  description:
    'Removes control characters and stray invisibles, or all but the characters that you allow.',
  synonyms: [
    'clean',
    'sanitize',
    'remove',
    'non-printable',
    'non-ascii',
    'zero-width',
    'nbsp',
    'ANSI escape codes',
    'terminal colours',
  ],
  key: 'x',
  scope: 'line',
  options: { allow: validityOptions.allow, preset: validityOptions.preset },
  example: { input: 'Tel. (555) 010-0199', options: { preset: 'digits' }, output: '5550100199' },
  suits: (text) => !isAllValid(text, {}),
  run(text, { allow, preset }, { tell }) {
    const validity = { allow, preset };
    const hasSpace = isAllValid(' ', validity);
    const stripsEscapes = !isAllValid('\x1b', validity);
    const gap = isAllValid('\f', validity) ? ' ' : '\f';
    return mapLines(text, (line) => {
      const shown = stripsEscapes ? withoutTerminalSequences(line, gap) : line;
      const whole = repairedIfHalved(shown, validity, tell);
      const stripped = applyEdits(whole, removals(whole, validity, hasSpace));
      if (preset !== 'filename' || line.trim() === '') return stripped;
      const name = toWindowsName(stripped, tell);
      if (name !== '') return name;
      throw new TransformError(`${quoted(line)} has nothing to make a file name of.`, 0);
    });
  },
});

/** An invalid character may be a byte of a garbled one, which could not be repaired without it. */
function repairedIfHalved(line: string, validity: Validity, tell: Context['tell']): string {
  if (!/[^\0-\x7f]/.test(line) || isAllValid(line, validity)) return line;
  const repairs = findMojibake(line)
    .map(({ start, end, text }) => ({ start, end, text, was: line.slice(start, end) }))
    .filter(({ was }) => !NEXT_LINE.test(was));
  if (repairs.every(({ was }) => isAllValid(was, validity))) return line;
  tell('Garbled text was repaired first, since stripping would have removed a part of it.');
  return applyEdits(line, repairs);
}

function* removals(line: string, validity: Validity, hasSpace: boolean): Generator<Edit> {
  for (const run of runsOf(eachInvalid(line, validity)))
    yield { ...run, text: hasSpace ? spaceFor(line, run) : '' };
}

function* runsOf(spans: Iterable<Span>): Generator<Span> {
  let run: Span | undefined;
  for (const { start, end } of spans) {
    if (run && run.end < start) yield run;
    run = { start: run?.end === start ? run.start : start, end };
  }
  if (run) yield run;
}

/** Each odd space becomes a plain one, and one stands for whatever else kept two words apart. */
function spaceFor(line: string, { start, end }: Span): string {
  const removed = line.slice(start, end);
  const spaces = removed.length - removed.replace(ODD_SPACE, '').length;
  if (spaces > 0) return ' '.repeat(spaces);
  const around = (reach: number): string =>
    line.slice(Math.max(0, start - reach), start) + line.slice(end, end + reach);
  const { dash, sign, letterOrDigit, letters } = patterns();
  const partsWords =
    (BREAK.test(removed) && /^\S\S$/.test(around(1))) ||
    (dash.test(removed) && letterOrDigit.test(around(1))) ||
    (sign.test(removed) && letters.test(around(2)));
  return partsWords ? ' ' : '';
}
