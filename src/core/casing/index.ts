import type { Transform } from '../transforms/declaration';
import { identifierCases } from './identifiers';
import { capitalizeSentences } from './sentence-case';
import { titleCase } from './title-case';
import { lowerCase, upperCase } from './upper-lower';

export const casing: readonly Transform[] = [
  titleCase,
  capitalizeSentences,
  upperCase,
  lowerCase,
  ...identifierCases,
];
