import type { Transform } from '../declaration';
import { joinLines, splitToLines } from './join-and-split';

export const lines: readonly Transform[] = [joinLines, splitToLines];
