// Writes every generated file. With --check it writes nothing, and fails when one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { characterNames } from './character-names';
import { confusablesTable } from './confusables';
import { linguistTable } from './linguist';
import { manifest } from './manifest';
import { projectSchema } from './project-schema';
import { commandsPage, settingsPage } from './reference';
import { keybindingsSchema } from './schemas';
import { transformIds } from './transform-ids';

const generators = {
  'src/core/text/character-names.generated.ts': characterNames,
  'src/core/languages/linguist.generated.ts': linguistTable,
  'src/core/checks/rules/judging/confusables.generated.ts': confusablesTable,
  'src/editor/commands/transform-ids.generated.ts': transformIds,
  'package.json': manifest,
  'media/keybindings.generated.json': keybindingsSchema,
  'media/stringsmith.schema.json': projectSchema,
  'docs/commands.md': commandsPage,
  'docs/settings.md': settingsPage,
};

async function formatted(path, text) {
  const { ignored } = await getFileInfo(path, { ignorePath: '.prettierignore' });
  return ignored ? text : format(text, { ...(await resolveConfig(path)), filepath: path });
}

async function main() {
  for (const [path, generate] of Object.entries(generators)) {
    const current = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const fresh = await formatted(path, await generate(current));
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
