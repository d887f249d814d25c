import type { Transform } from '../transforms/declaration';

export const replacing: readonly Transform[] = [];
