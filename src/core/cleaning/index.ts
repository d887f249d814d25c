import type { Transform } from '../transforms/declaration';

export const cleaning: readonly Transform[] = [];
