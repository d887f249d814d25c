// Tells in one quick pass which rules may find something in a line. Most lines need none.
import { FAINTLY_ODD } from '../../charsets/mojibake/contest';
import { ESCAPED_PAIR, MARK_OF_DISGUISE, mayBeDisguised } from '../../charsets/mojibake/disguises';
import { BEFORE_A_LINE, pairRolesOf, suspectsOfPaired } from '../../charsets/mojibake/suspects';
import {
  loadOddnessWeights,
  loadSymbols,
  SPACE,
  STEPS,
  stretchAfter,
} from '../../charsets/plausibility/oddness';
import type { Span } from '../../text/edits';
import { endOfLine, isLineBreak } from '../../text/lines';
import { onFirstUse } from '../../text/on-first-use';
import { unitAt } from '../../text/units';
import type { FileKind, RuleLevels, RuleSet } from '../file-options';
import { type Rule, rules } from '../rules';
import { SCRIPTS_THAT_MEET } from '../rules/judging/mixed-words';
import { homoglyph } from '../rules/homoglyph';
import { mojibake } from '../rules/mojibake';

const setOf = (rule: Rule): RuleSet => 1 << rules.indexOf(rule);
const setWhere = (test: (rule: Rule) => boolean): RuleSet =>
  rules.reduce((set, rule, i) => (test(rule) ? set | (1 << i) : set), 0);

const ALL = setWhere(() => true);
export const MOJIBAKE = setOf(mojibake);
const HOMOGLYPH = setOf(homoglyph);
/** Above its rules, a unit's entry has a bit for its script, and these. */
const [BEYOND_ASCII, BREAK, KNOWN] = [0, 1, 2].map(
  (place) => 1 << (rules.length + SCRIPTS_THAT_MEET.length + place),
) as [number, number, number];
const SCRIPTS = BEYOND_ASCII - 1 - ALL;

/** So odd a line is nearly always garbled, and not worth sifting to its end. */
const SURELY_ODD = 16;

/** No rule finds anything in a line that matches neither. As one pattern they would be far slower. */
export const SIGNS_OF_DAMAGE = [/[^\t\n\f\r -~]/, ESCAPED_PAIR];

export function mayBeDamaged(text: string): boolean {
  return SIGNS_OF_DAMAGE.some((sign) => sign.test(text));
}

/** What is known of each UTF-16 unit from its first sight on, side by side for the processor's cache. */
const ENTRY = 0;
const SYMBOL = 1;
const OPENS = 2;
const CLOSES = 3;
const TRAITS = 4;
const loadTraits = onFirstUse(() => new Int32Array(0x10000 * TRAITS));

function learn(unit: number): number {
  const { opens, closes } = pairRolesOf(unit);
  const kind = isLineBreak(unit) ? BREAK : unit >= 0x80 ? BEYOND_ASCII : 0;
  const entry = entryOf(unit) | kind;
  loadTraits().set([entry, loadSymbols()[unit]!, opens, closes], unit * TRAITS);
  return entry;
}

function entryOf(unit: number): number {
  const character = String.fromCharCode(unit);
  // Half of a character tells nothing.
  if (!character.isWellFormed()) return KNOWN | ALL;
  const script = SCRIPTS_THAT_MEET.findIndex((letters) => letters.test(character));
  const suspecting = setWhere((rule) => {
    const suspects = rule === mojibake ? MARK_OF_DISGUISE : rule.suspects;
    return suspects ? character.search(suspects) === 0 : unit >= 0x80;
  });
  return KNOWN | suspecting | (script === -1 ? 0 : 1 << (rules.length + script));
}

/** Those that are on, and may find something in such a file. */
export function activeRulesFor(file: FileKind, levels: RuleLevels): RuleSet {
  return setWhere((rule) => levels[rule.name] !== 'off' && !rule.isIdle?.(file));
}

export interface Sifted extends Span {
  /** Those that may find something there. */
  rules: RuleSet;
  isAscii: boolean;
}

/**
 * Sifts up to the end of the line, or to `limit`. For mojibake this is the test of `isPlain`, in the
 * same loop as the rest: apart, they would take twice as long.
 */
export function sift(text: string, start: number = 0, limit: number = text.length): Sifted {
  const traits = loadTraits();
  const weights = loadOddnessWeights();
  let found = 0;
  let paired = 0;
  let open = BEFORE_A_LINE;
  let lastScript = 0;
  let stretch = 0;
  let worst = 0;
  let first = SPACE;
  let second = SPACE;
  let end = start;
  for (; end < limit; end++) {
    const unit = unitAt(text, end);
    const row = unit * TRAITS;
    const entry = traits[row + ENTRY] || learn(unit);
    if (entry & BREAK) break;
    found |= entry;

    const script = entry & SCRIPTS;
    const scripts = script | lastScript;
    if ((scripts & (scripts - 1)) !== 0) found |= HOMOGLYPH;
    lastScript = script;

    paired |= open & traits[row + CLOSES]!;
    open = traits[row + OPENS]!;

    const third = traits[row + SYMBOL]!;
    stretch = stretchAfter(stretch, weights, unit, first, second, third);
    if (stretch > worst) worst = stretch;
    if (worst >= SURELY_ODD * STEPS) return allOf(text, start, limit);
    first = second;
    second = third;
  }
  worst = Math.max(worst, stretchAfter(stretch, weights, SPACE, first, second, SPACE));
  const mayBeGarbled =
    worst >= FAINTLY_ODD * STEPS ||
    (paired !== 0 && suspectsOfPaired(text, start, end) !== 0) ||
    ((found & MOJIBAKE) !== 0 && hasDisguise(text.slice(start, end)));
  const rules = (found & ALL & ~MOJIBAKE) | (mayBeGarbled ? MOJIBAKE : 0);
  return { start, end, rules, isAscii: (found & BEYOND_ASCII) === 0 };
}

function allOf(text: string, start: number, limit: number): Sifted {
  const end = limit === text.length ? endOfLine(text, start) : limit;
  return { start, end, rules: ALL, isAscii: false };
}

const hasDisguise = (line: string): boolean => mayBeDisguised(line) && mayBeDamaged(line);
