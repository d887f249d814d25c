// Repairs that would do more than restore a text.
import { canEncode } from '../../../charsets/code-pages';
import { C1_CONTROL } from '../../../charsets/mojibake/controls-reading';
import { type Hazard, isRepair } from './hazard';

/** Saving would turn such a repair into question marks, while the garbled text loses nothing. */
export const unstorable: Hazard = ({ options: { encoding } }, { replacement = '' }) =>
  encoding && !canEncode(replacement, encoding)
    ? `${encoding.label} cannot store the repair`
    : undefined;

/** It ends a line, and so a comment, in C# and in YAML 1.1. */
const NEXT_LINE = '\x85';

export const changesWhatRuns: Hazard = (line, finding) => {
  if (!isRepair(finding)) return undefined;
  const garbled = line.text.slice(finding.start, finding.end);
  if (!C1_CONTROL.test(garbled)) return undefined;
  const { kind } = line.regionAt(finding.start);
  const mayEndComment =
    kind === 'comment' &&
    garbled.includes(NEXT_LINE) &&
    line.languageAt(finding.start).kind === 'code';
  return kind === 'code' || mayEndComment ? 'it could change what runs' : undefined;
};
