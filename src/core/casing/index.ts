import type { Transform } from '../transforms/declaration';

export const casing: readonly Transform[] = [];
