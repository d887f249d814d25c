// What a line alone cannot show to be deliberate, but its notation or the language of its file does.
import { isRightToLeft } from '../../rules/judging/invisible-jobs';
import { bindsShortWords, followsShortWord } from '../../rules/judging/short-words';
import { type Hazard, isRepair } from './hazard';

const INVISIBLE_OPERATOR = /[\u2061-\u2064]/;
const DIRECTION_MARK = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

export const jobInScript: Hazard = (line, finding) => {
  const { start } = finding;
  if (isRepair(finding) || line.regionAt(start).kind === 'code') return undefined;
  const character = line.text[start]!;
  const { fileHas } = line.surroundings;
  if (INVISIBLE_OPERATOR.test(character)) return 'it is mathematical notation';
  if (DIRECTION_MARK.test(character) && fileHas(isRightToLeft))
    return 'the file has right-to-left text';
  const binds = finding.rule === 'no-break-space' && followsShortWord(line, start);
  return binds && fileHas(bindsShortWords) ? 'it binds a short word' : undefined;
};
