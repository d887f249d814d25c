import type { Transform } from '../transforms/declaration';
import { reverseWords } from './reverse-words';

export const words: readonly Transform[] = [reverseWords];
