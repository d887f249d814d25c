import type { Transform } from '../transforms/declaration';

export const lines: readonly Transform[] = [];
