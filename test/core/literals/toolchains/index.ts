// The real compilers and parsers, by language.
import { browser } from './browser';
import { compiled } from './compiled';
import { data } from './data';
import { managed } from './managed';
import { scripts } from './scripts';

export { requireTools } from './running';

export const toolchains = { ...compiled, ...managed, ...scripts, ...data, ...browser };
