import type { Transform } from '../transforms/declaration';
import { replaceMany } from './replace-many';

export const replacing: readonly Transform[] = [replaceMany];
