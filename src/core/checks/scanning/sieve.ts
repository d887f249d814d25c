// Tells in one or two quick passes which rules may find something in a line. Most lines need none.
import { MARK_OF_DISGUISE } from '../../charsets/mojibake/disguises';
import { isPlain } from '../../charsets/mojibake/watch';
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
/** Above its rules, a unit's entry has a bit for its script, and this one once it is filled in. */
const KNOWN = 1 << (rules.length + SCRIPTS_THAT_MEET.length);
const SCRIPTS = KNOWN - 1 - ALL;

const loadEntries = onFirstUse(() => new Int32Array(0x10000));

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

/** The rules that may flag one of the characters. Most mojibake takes several to tell. */
export function rulesForCharacters(text: string, start: number, end: number): RuleSet {
  const entries = loadEntries();
  let found = 0;
  for (let i = start, previous = 0; i < end; i++) {
    const unit = unitAt(text, i);
    const entry = entries[unit] || (entries[unit] = entryOf(unit));
    const script = entry & SCRIPTS;
    found |= entry;
    if (script !== previous && script !== 0 && previous !== 0) found |= HOMOGLYPH;
    previous = script;
  }
  return found & ALL;
}

/** Those that are on, and may find something in such a file. */
export function activeRulesFor(file: FileKind, levels: RuleLevels): RuleSet {
  return setWhere((rule) => levels[rule.name] !== 'off' && !rule.isIdle?.(file));
}

/** Whether one of the active rules may find something in the line from `start` to `end`. */
export function needsChecking(text: string, start: number, end: number, active: RuleSet): boolean {
  return (
    (rulesForCharacters(text, start, end) & active) !== 0 ||
    ((active & MOJIBAKE) !== 0 && !isPlain(text, start, end))
  );
}
