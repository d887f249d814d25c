// The extension for Node has its core in parts, each a file that is loaded when it is first used.
// Activation then reads only the editor's code, and a scan does not wait for the transforms.
import { relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { root } from '../paths';

/** The folders of `src/core` in each part. The last has the rest, and none imports from a later one. */
const PARTS = {
  basics: /^(?:text|options)\//,
  languages: /^(?:charsets|languages)\//,
  checks: /^(?:checks|project)\//,
  transforms: /./,
};

export const PARTS_LAST_FIRST = Object.keys(PARTS).reverse();

/** The modules that others import from each part, by their paths in `src/core`. */
export type Exposed = Record<string, Set<string>>;

/** Leaves out what belongs to another part than `own`, and notes it in `exposed`. */
export function leavingOutParts(exposed: Exposed, own: string): Plugin {
  return {
    name: 'core-parts',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (kind !== 'import-statement' || pluginData) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        const module = relative(`${root}/src/core`, found.path).replaceAll('\\', '/');
        const part = Object.keys(PARTS).find((name) => PARTS[name].test(module));
        if (found.errors.length > 0 || module.startsWith('..') || part === own) return undefined;
        (exposed[part] ??= new Set()).add(module);
        return { path: `part:${part}:${module}`, external: true };
      });
    },
  };
}

/** The entry of a part. The copies have plain properties, which are quicker than a module's getters. */
export function sourceOfPart(modules: Set<string>) {
  const sorted = [...modules].sort();
  return [
    ...sorted.map((module, i) => `import * as m${i} from './src/core/${module}';`),
    `export const modules = {${sorted.map((module, i) => `'${module}': { ...m${i} }`)}};`,
  ].join('\n');
}

const IMPORT = /require\(\s*"part:(\w+):([^"]+)"\s*\)/g;

/** A part needs the earlier ones at once. */
export const linkPart = (code: string) => code.replace(IMPORT, 'require("./$1.js").modules["$2"]');

/** The editor's code gets a stand-in for each module, which loads it when an export is read. */
export const linkEditor = (code: string) =>
  `${code.replace(IMPORT, 'onFirstRead("./$1.js","$2")')}
function onFirstRead(file, name) {
  let module;
  return new Proxy({}, { get: (_, key) => (module ??= require(file).modules[name])[key] });
}
`;
