import type { Transform } from '../transforms/declaration';
import { joinLines, splitToLines } from './join-and-split';

export const lines: readonly Transform[] = [joinLines, splitToLines];
