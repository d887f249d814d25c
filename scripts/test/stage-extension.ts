import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildBundles, forBrowser, forNode } from '../build/bundles';
import { manifest, root, temporaryFolder } from '../paths';

export const RESULTS_NAME = '.test-results.json';

function suiteSource(grep: string) {
  const requires = readdirSync(join(root, 'test/editor'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .sort()
    .map((file) => `require(${JSON.stringify(`./${file.replaceAll('\\', '/')}`)});`);
  return `
    import { runSuite } from './run-suite';
    const loadTests = () => { ${requires.join('\n')} };
    export const run = () => runSuite(loadTests, ${JSON.stringify(grep)}, '${RESULTS_NAME}');`;
}

/** Makes a copy of the built extension that runs in the one kind of host. */
export async function stageExtension(inWebWorker: boolean, manifestChanges = {}) {
  await buildBundles();
  const extension = temporaryFolder('extension');
  for (const name of ['dist', 'media'].filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, name), join(extension, name), { recursive: true });
  }
  // VS Code chooses the extension host by the entry points that it finds.
  const staged = { ...manifest, ...manifestChanges, [inWebWorker ? 'main' : 'browser']: undefined };
  writeFileSync(join(extension, 'package.json'), JSON.stringify(staged));
  return extension;
}

/** The tests have to lie inside the extension, to be given the same `vscode` object. */
export async function stageSuite(inWebWorker: boolean, grep: string) {
  const extension = await stageExtension(inWebWorker);
  const suite = join(extension, 'suite.js');
  const mocha = require.resolve(inWebWorker ? 'mocha/mocha.js' : 'mocha');
  const platform = inWebWorker ? forBrowser : forNode;
  await build({
    ...platform,
    stdin: { contents: suiteSource(grep), resolveDir: join(root, 'test/editor') },
    outfile: suite,
    alias: { ...platform.alias, mocha },
    external: inWebWorker ? ['vscode'] : ['vscode', mocha],
    sourcemap: 'external',
  });
  return { extension, suite };
}
