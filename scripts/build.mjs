import { build } from 'esbuild';

const common = { bundle: true, format: 'cjs', target: 'node20', logLevel: 'warning' };

await build({
  ...common,
  platform: 'node',
  entryPoints: ['src/core/index.ts'],
  outfile: 'dist/core.js',
});
await build({
  ...common,
  platform: 'node',
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/desktop/extension.js',
  external: ['vscode'],
});
