import { isLog } from '../../rules/judging/recorded-output';
import { type Hazard, isRepair } from './hazard';

export const byRole: Hazard = (line, finding) => {
  switch (line.options.role()) {
    case 'source':
      return isLog(line) && !isRepair(finding) ? 'a log is a record' : undefined;
    case 'test':
      return line.regionAt(finding.start).kind === 'code' && !isRepair(finding)
        ? undefined
        : 'a test may need it';
    case 'translation':
      return isRepair(finding) ? undefined : 'a translator may have meant it';
    case 'unknown':
      return isRepair(finding) ? undefined : 'unknown kind of file';
    case 'fixture':
      return 'test fixture';
    case 'generated':
      return 'generated file';
    case 'vendored':
      return 'vendored file';
    case 'diff':
      return 'a patch must match its file';
  }
};
