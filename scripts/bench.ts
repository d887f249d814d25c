// Runs the named benchmarks of test/bench, or all of them, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildBundles } from './build/bundles';
import { root } from './paths';
import { runScript } from './run-script';

const folder = join(root, 'test/bench');

/** A file that exports something is there for the benchmarks to import. */
const isBenchmark = (file: string) =>
  file.endsWith('.ts') && !/^export /m.test(readFileSync(join(folder, file), 'utf8'));

runScript(async () => {
  const known = readdirSync(folder)
    .filter(isBenchmark)
    .map((file) => basename(file, '.ts'));
  const named = process.argv.slice(2);
  const unknown = named.find((topic) => !known.includes(topic));
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". Choose from ${known.join(', ')}.`);

  await buildBundles();
  const failed = (named.length > 0 ? named : known).filter((topic) => {
    console.log(`\n## ${topic}`);
    const command = [require.resolve('tsx/cli'), join(folder, `${topic}.ts`)];
    return spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' }).status !== 0;
  });
  if (failed.length > 0) throw new Error(`These benchmarks failed: ${failed.join(', ')}.`);
});
