import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../paths';
import { describeFailure } from './describe-failure';
import { runOnServer } from './run-on-server';
import { RESULTS_NAME, stageExtension } from './stage-extension';

const HOSTS = {
  server: 'server, Node extension host',
  browser: 'server, web-worker extension host',
};

export async function runEditorSuite({ host = 'server', vscode: version, grep = '', verbose }) {
  const staged = await stageExtension(host === 'browser', grep);
  const folder = temporaryFolder('workspace');
  await runOnServer({ ...staged, folder, version, verbose });

  const results = JSON.parse(readFileSync(join(folder, RESULTS_NAME), 'utf8'));
  for (const failure of results.failures)
    console.log(`\n  ${describeFailure(failure, staged.suite)}`);
  return {
    ...results,
    failed: results.failures.length,
    host: `VS Code ${results.version}, ${HOSTS[host]}`,
  };
}
