import { readdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { root } from '../paths';
import {
  type Exposed,
  leavingOutParts,
  linkEditor,
  linkPart,
  PARTS_LAST_FIRST,
  sourceOfPart,
} from './core-parts';
import { thirdPartyNotices } from './notices';
import { writeIfChanged } from './write-if-changed';

const LAZY_FOLDER = 'dist/lazy';
const BROWSER_ENTRY = 'src/extension-in-browser.ts';

const lazyNameOf = (path: string) => path.replace(/^\W+|\.generated$/g, '').replace(/\W+/g, '-');
const lazyFileOf = (name: string) => `${LAZY_FOLDER}/${name}.js`;

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  external: ['vscode'],
  // Its default build hides its `require` calls from the bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  logLevel: 'warning',
};
export const forNode: BuildOptions = { ...common, platform: 'node' };
export const forBrowser: BuildOptions = { ...common, platform: 'browser' };

/**
 * One character beyond Latin-1 doubles the memory that V8 needs for a script, and slows its loading.
 * esbuild escapes all but those in regular expressions and tagged templates, which `bundle` lowers.
 */
function toAscii(code: string) {
  return code.replace(/\\?[^\0-\x7f]|\\\\/g, (match) =>
    match === '\\\\' ? match : `\\u${match.at(-1)!.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes the bundles that `options` describe, and returns the files that went into them. */
async function bundle(options: BuildOptions, link = (code: string) => code) {
  const { outputFiles, metafile } = await build({
    ...options,
    // Names stay, so that a user's stack trace can be read.
    minifyWhitespace: true,
    lineLimit: 1000,
    legalComments: 'none',
    supported: { 'template-literal': false },
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    writeIfChanged(path, path.endsWith('.js') ? toAscii(link(text)) : text);
  }
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}

/** Leaves the required libraries and tables out of a bundle, and notes them in `modules` by file name. */
function loadingLate(outfile: string, modules: Record<string, string>): Plugin {
  return {
    name: 'on-first-use',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ path, importer, kind, resolveDir }) => {
        const isLarge = importer.endsWith('on-first-use.ts') || path.endsWith('.generated');
        if (kind !== 'require-call' || !isLarge) return undefined;
        const name = lazyNameOf(path);
        // Resolved as an import, since a `require` would come back to this function.
        const found = await bundler.resolve(path, {
          kind: 'import-statement',
          resolveDir,
          pluginData: true,
        });
        if (found.errors.length > 0) return { errors: found.errors };
        if ((modules[name] ??= found.path) !== found.path) {
          throw new Error(`Two modules that load on first use are both named ${name}.`);
        }
        const file = posix.relative(posix.dirname(outfile), lazyFileOf(name));
        return { path: `./${file}`, external: true };
      });
    },
  };
}

/** Leaves the required tables out of the browser's bundle, whose entry fetches them. */
const fetchingTables: Plugin = {
  name: 'fetched-tables',
  setup(bundler) {
    bundler.onResolve({ filter: /\.generated$/ }, ({ path, kind }) =>
      kind === 'require-call'
        ? { path: lazyFileOf(lazyNameOf(path)), namespace: 'table' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'table' }, ({ path }) => ({
      contents: `module.exports = require('./${BROWSER_ENTRY}').evaluateTable('${path}');`,
      resolveDir: root,
    }));
  },
};

/** Left alone, esbuild copies the whole API for each file that imports it, which slows activation. */
const importingVscodeOnce: Plugin = {
  name: 'vscode-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode$/, namespace: 'file' }, ({ path }) => ({
      path,
      namespace: 'once',
    }));
    bundler.onLoad({ filter: /./, namespace: 'once' }, () => ({
      contents: "export * from 'vscode';",
    }));
  },
};

/** The extension for Node, and the parts of its core. Each tells what it needs of the next. */
async function bundleExtension(lazyModules: Record<string, string>) {
  const exposed: Exposed = {};
  const optionsFor = (name: string): BuildOptions => {
    const outfile = `dist/desktop/${name}.js`;
    const plugins = [loadingLate(outfile, lazyModules), leavingOutParts(exposed, name)];
    return { ...forNode, outfile, sourcemap: true, plugins: [importingVscodeOnce, ...plugins] };
  };
  const entryPoints = ['src/extension-in-node.ts'];
  const inputs = await bundle({ ...optionsFor('extension'), entryPoints }, linkEditor);
  for (const part of PARTS_LAST_FIRST) {
    const stdin = { contents: sourceOfPart(exposed[part]), resolveDir: root };
    inputs.push(...(await bundle({ ...optionsFor(part), stdin }, linkPart)));
  }
  return inputs;
}

/** The extension, the library and the command line share one copy of each large module. */
export async function buildBundles() {
  const lazyModules: Record<string, string> = {};
  const nodeBundle = (entry: string, outfile: string) =>
    bundle({
      ...forNode,
      entryPoints: [entry],
      outfile,
      plugins: [loadingLate(outfile, lazyModules)],
    });

  const inputs = await Promise.all([
    bundleExtension(lazyModules),
    nodeBundle('src/core/index.ts', 'dist/core.js'),
    nodeBundle('src/cli/main.ts', 'dist/cli.js'),
  ]);
  const tables = Object.keys(lazyModules).filter((name) =>
    lazyModules[name].endsWith('.generated.ts'),
  );
  inputs.push(
    await bundle({ ...forNode, entryPoints: lazyModules, outdir: LAZY_FOLDER }),
    await bundle({
      ...forBrowser,
      entryPoints: [BROWSER_ENTRY],
      outfile: 'dist/browser/extension.js',
      sourcemap: true,
      define: { TABLE_FILES: JSON.stringify(tables.sort().map(lazyFileOf)) },
      plugins: [importingVscodeOnce, fetchingTables],
    }),
  );

  for (const file of readdirSync(join(root, LAZY_FOLDER))) {
    const stale = file.endsWith('.js') && !(posix.parse(file).name in lazyModules);
    if (stale) rmSync(join(root, LAZY_FOLDER, file));
  }
  writeIfChanged(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs.flat()));
}
