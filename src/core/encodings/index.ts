import type { Transform } from '../transforms/declaration';

export const encodings: readonly Transform[] = [];
