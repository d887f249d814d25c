import { browser } from './browser';
import { compiled } from './compiled';
import { data } from './data';
import { managed } from './managed';
import { scripts } from './scripts';

export const specimens = { ...compiled, ...managed, ...scripts, ...data, ...browser };
