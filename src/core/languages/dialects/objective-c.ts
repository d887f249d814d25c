// C and C++ with `@"…"`, which makes a string object.
import type { Dialect } from '../literals/forms/form';
import { c, cpp } from './c';

export const objectiveC: Dialect = {
  ...c,
  name: 'Objective-C',
  id: 'objective-c',
  fences: 'objc objectivec obj-c',
  files: '.m',
  linguist: [],
  names: cpp.names,
  styles: [{ form: 'plain', quote: '"', prefix: '@' }],
};

export const objectiveCpp: Dialect = {
  ...cpp,
  name: 'Objective-C++',
  id: 'objective-cpp',
  fences: 'objcpp objc++',
  files: '.mm',
  linguist: [],
  styles: cpp.styles.map((style) => ({ ...style, prefix: '@' })),
};
