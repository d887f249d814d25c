import { build, type BuildOptions } from 'esbuild';
import { root } from '../paths';

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  external: ['vscode'],
  logLevel: 'warning',
};
export const forNode: BuildOptions = {
  ...common,
  platform: 'node',
  mainFields: ['module', 'main'],
};
export const forBrowser: BuildOptions = { ...common, platform: 'browser' };

export async function buildExtension() {
  await build({
    ...forNode,
    entryPoints: ['src/extension.ts'],
    outfile: 'dist/desktop/extension.js',
  });
  await build({
    ...forBrowser,
    entryPoints: ['src/extension.ts'],
    outfile: 'dist/browser/extension.js',
  });
}

export async function buildLibrary() {
  await build({ ...forNode, entryPoints: ['src/core/index.ts'], outfile: 'dist/core.js' });
}
