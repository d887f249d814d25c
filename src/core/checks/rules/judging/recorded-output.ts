import { languageOf } from '../../../languages';
import type { Line } from './line';

export function isLog({ options }: Line): boolean {
  const { kind, isData } = languageOf(options.language);
  return kind === 'prose' && isData === true;
}

/** The file holds what a program printed. */
export function isRecordedOutput(line: Line): boolean {
  return line.options.role() === 'fixture' || isLog(line);
}
