import type { Transform } from '../declaration';
import { capitalizeSentences } from './capitalize-sentences';
import { identifierCases } from './identifiers';
import { moreCases } from './more-cases';
import { nameCase } from './names/name-case';
import { sentenceCase } from './sentence-case';
import { titleCase } from './titles/title-case';
import { upperCaseAt } from './upper-case-at';
import { lowerCase, upperCase } from './upper-lower';

export const casing: readonly Transform[] = [
  titleCase,
  capitalizeSentences,
  sentenceCase,
  nameCase,
  upperCase,
  lowerCase,
  upperCaseAt,
  ...identifierCases,
  ...moreCases,
];
