import type { Transform } from '../transforms/declaration';

export const words: readonly Transform[] = [];
