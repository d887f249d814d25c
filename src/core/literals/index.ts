import type { Transform } from '../transforms/declaration';

export const literals: readonly Transform[] = [];
