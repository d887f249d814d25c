// Runs the named test suites, or all of them. docs/development.md lists the options.
import { parseArgs } from 'node:util';
import { buildBundles } from './build/bundles';
import { OLDEST_VERSION } from './hosts/releases';
import { runScript } from './run-script';
import { runEditorSuite } from './test/editor-suite';
import { runMochaSuite } from './test/mocha-suite';

const SUITES = {
  core: (options) => runMochaSuite(['test/core'], 'dot', options),
  cli: async (options) => {
    await buildBundles();
    return runMochaSuite(['test/cli'], 'dot', options);
  },
  scripts: (options) => runMochaSuite(['test/scripts'], 'dot', options),
  editor: runEditorSuite,
  ui: async (options) => ({
    ...(await runMochaSuite(['test/ui'], 'spec', options)),
    host: `VS Code ${options.vscode}, server, with the .vsix installed`,
  }),
};

const OPTIONS = {
  grep: { type: 'string', short: 'g' },
  host: { type: 'string', default: process.env.STRINGSMITH_HOST },
  vscode: { type: 'string', default: OLDEST_VERSION },
  verbose: { type: 'boolean' },
} as const;

/** A suite that cannot run counts as a failure, and the others still run. */
async function runSuite(name: string, options) {
  console.log(`\n${name} tests`);
  try {
    return { name, ...(await SUITES[name](options)) };
  } catch (error) {
    console.error(error.message);
    return { name, passed: 0, failed: 1, skipped: 0, host: 'did not run to its end' };
  }
}

runScript(async () => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const known = Object.keys(SUITES);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${known.join(', ')}.`);

  const results = [];
  for (const name of positionals.length > 0 ? positionals : known) {
    results.push(await runSuite(name, values));
  }

  console.log();
  for (const { name, passed, failed, skipped, host } of results) {
    const notes = `${skipped ? `, ${skipped} skipped` : ''}${host ? ` (${host})` : ''}`;
    console.log(`${name.padEnd(9)}${passed} of ${passed + failed}${notes}`);
  }
  const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  process.exitCode = total('failed') > 0 || total('passed') === 0 ? 1 : 0;
});
