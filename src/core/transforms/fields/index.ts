import type { Transform } from '../declaration';
import { groupDigits } from './group-digits';
import { hash } from './hash';
import { normalizeEpisode } from './normalize-episode';
import { splitLastField } from './split-last-field';

export const fields: readonly Transform[] = [splitLastField, groupDigits, normalizeEpisode, hash];
