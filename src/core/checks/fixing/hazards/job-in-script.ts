// Characters that a notation, a script or a careful typographer may have put outside code.
import { onFirstUse } from '../../../text/on-first-use';
import { isRightToLeft } from '../../rules/judging/invisible-jobs';
import type { Line } from '../../rules/judging/line';
import { bindsShortWords, followsShortWord } from '../../rules/judging/short-words';
import type { FileFact } from '../../rules/judging/surroundings';
import { type Hazard, isRepair } from './hazard';

const INVISIBLE_OPERATOR = /[\u2061-\u2064]/y;
/** The Ogham space is drawn as a dash, and the selector asks for a digit's emoji form. */
const SHOWS = /\u1680|(?<=[#*\d])\ufe0f(?![\w\ufe0f])/y;
const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/y;
const REVERSES_WORD = /\u202e[^\s\u202c]/;
/** A name that is wrapped for display in any direction, which reorders nothing. */
const WRAPPED = /\u202a[^\u202a-\u202e]*\u202c|[\u2066\u2068][^\u202a-\u202e\u2066-\u2069]*\u2069/g;
const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;

/** An icon, a superscript or a footnote's mark must not wrap alone. */
const besideSymbol = onFirstUse(() => {
  const icon = String.raw`[\p{So}\u2190-\u21ff]`;
  const footnote = String.raw`\^?[\u2020\u2021]|\[\^?\d|\^[([]?\w{1,3}[)\]]?\^|<sup>`;
  return new RegExp(String.raw`\s(?:\^?${icon}|${footnote})|(?<=${icon}\ufe0f?)\s`, 'uy');
});

/** Nobody types a no-break hyphen by accident. */
export const bindsHyphens: FileFact = { sign: /\u2011/ };

export const jobInScript: Hazard = (line, finding) => {
  const { start } = finding;
  if (isRepair(finding)) return undefined;
  const { kind } = line.regionAt(start);
  if (kind === 'code') return undefined;
  const { fileHas } = line.surroundings;
  if (line.matchesAt(INVISIBLE_OPERATOR, start)) return 'it is mathematical notation';
  if (line.matchesAt(SHOWS, start)) return 'it changes what is drawn';
  if (line.matchesAt(DIRECTION_MARK, start)) {
    if (fileHas(isRightToLeft)) return 'the file has right-to-left text';
    const isMeant = line.once(onlyWraps) || (kind === 'text' && line.holds(REVERSES_WORD));
    return isMeant ? 'it sets the direction of the text' : undefined;
  }
  if (finding.rule !== 'no-break-space') return undefined;
  if (fileHas(bindsShortWords) && followsShortWord(line, start)) return 'it binds a short word';
  if (line.matchesAt(besideSymbol(), start)) return 'it binds a symbol to its word';
  const bindsWords = kind === 'text' && line.text[start] === '\xa0' && fileHas(bindsHyphens);
  return bindsWords ? 'the author binds words' : undefined;
};

function onlyWraps({ text }: Line): boolean {
  return DIRECTION_CONTROL.test(text) && !DIRECTION_CONTROL.test(text.replace(WRAPPED, ''));
}
