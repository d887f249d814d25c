// All that the policy may ask about a whole file. A scan of an edited text keeps count of each.
import { isRightToLeft } from '../rules/judging/invisible-jobs';
import { bindsShortWords } from '../rules/judging/short-words';
import { type FileFact, isShownBy } from '../rules/judging/surroundings';
import { countsAcrossLines, isSigned, statesLength } from './hazards/counted-bytes';
import { bindsHyphens } from './hazards/job-in-script';
import { namesLegacyEncoding, namesUtf8, speaksOfMojibake } from './hazards/shown-as-example';

export const FILE_FACTS: readonly FileFact[] = [
  bindsHyphens,
  bindsShortWords,
  countsAcrossLines,
  isRightToLeft,
  isSigned,
  namesLegacyEncoding,
  namesUtf8,
  speaksOfMojibake,
  statesLength,
];

const NONE: readonly FileFact[] = [];
const ANY_SIGN = new RegExp(FILE_FACTS.map(({ sign }) => sign.source).join('|'), 'i');

export function factsOf(line: string): readonly FileFact[] {
  const facts = ANY_SIGN.test(line) ? FILE_FACTS.filter((fact) => isShownBy(line, fact)) : NONE;
  return facts.length > 0 ? facts : NONE;
}
