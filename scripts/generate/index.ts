// Writes every generated file. With --check it writes nothing, and fails when one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { characterNames } from './character-names';

const generators = {
  'src/core/text/character-names.generated.ts': characterNames,
};

async function main() {
  for (const [path, generate] of Object.entries(generators)) {
    const current = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const fresh = await generate(current);
    if (fresh === current) continue;
    if (process.argv.includes('--check')) {
      console.error(`${path} is stale: run "npm run generate".`);
      process.exitCode = 1;
    } else {
      writeFileSync(path, fresh);
      console.log(`Wrote ${path}`);
    }
  }
}

main();
