// A first scan and Scan Workspace in a real VS Code, and how long they hold its extension host.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { forNode } from '../../scripts/build/bundles';
import { root, temporaryFolder } from '../../scripts/paths';
import { runScript } from '../../scripts/run-script';
import { runOnServer } from '../../scripts/test/run-on-server';
import { stageExtension } from '../../scripts/test/stage-extension';
import { printTable } from './measure';

const FILES = 10_000;
const FILES_PER_FOLDER = 20;
const DAMAGED_EVERY = 20;
const EXTENSIONS = ['c', 'java', 'go', 'cs', 'rs', 'txt'];

const CODE = `/* Adds up the prices of an order at the café. */
int total(struct order *order, int rate) {
  printf("Order %d", order->id);
  return order->price * rate;
}
`;
const DAMAGE = 'int\u00a0count; /* Le cafÃ© est bon. */\n';

const code = (bytes) => CODE.repeat(bytes / CODE.length);

function writeFiles(home) {
  writeFileSync(join(home, 'large.c'), DAMAGE + code(10_000_000));
  writeFileSync(join(home, 'long.c'), (DAMAGE + code(1_000_000)).replaceAll('\n', ' '));
  for (let index = 0; index < FILES; index++) {
    const folder = join(
      home,
      'workspace',
      `${index % 10}`,
      `${index % (FILES / FILES_PER_FOLDER)}`,
    );
    mkdirSync(folder, { recursive: true });
    const name = `${index}.${EXTENSIONS[index % EXTENSIONS.length]}`;
    writeFileSync(join(folder, name), code(5000) + (index % DAMAGED_EVERY === 0 ? DAMAGE : ''));
  }
}

runScript(async () => {
  const home = temporaryFolder('bench');
  writeFiles(home);
  const extension = await stageExtension(false);
  const suite = join(extension, 'probe.js');
  const entryPoints = [join(root, 'test/bench/workspace-probe.ts')];
  await build({ ...forNode, entryPoints, outfile: suite, external: ['vscode'] });
  await runOnServer({ extension, suite, folder: join(home, 'workspace') });
  printTable(
    `In the Node extension host. Workspace files have 5 KB, and one in ${DAMAGED_EVERY} is damaged`,
    JSON.parse(readFileSync(join(home, 'rows.json'), 'utf8')),
  );
});
