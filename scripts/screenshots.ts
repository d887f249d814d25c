// Draws the icon, and takes the README's screenshots and its animation in a real VS Code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { eventually, openWorkbench, stopWorkbench, type Workbench } from '../test/ui/workbench';
import { launchBrowser } from './hosts/browser';
import { recordAnimation } from './media/animation';
import { shootDecoding } from './media/decoding';
import { root } from './paths';
import { runScript } from './run-script';

const ORDER = `# Pasted from a web page and an old export.
def total(prices):
    return\u00a0sum(prices)

user\u200b_name = "Ren\u00c3\u00a9e"
print(\u201cTotal:\u201d, total([3, 4]))
thanks = "می\u200cخواهم 👩\u200d👩\u200d👧"  # Nothing is wrong here.
`;

/** Its last line lies below the picker. */
const MENU = `${'\n'.repeat(13)}the caf\u00c3\u00a9 &amp; its $5 menu`;

async function drawIcon() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
  await page.setContent(`<body style="margin:0">${readFileSync(join(root, 'media/icon.svg'))}`);
  await page.screenshot({ path: join(root, 'media/icon.png'), omitBackground: true });
  await browser.close();
}

async function shoot(name, file, text, arrange: (workbench: Workbench) => Promise<void>) {
  const workbench = await openWorkbench({
    files: { [file]: text },
    settings: {
      'breadcrumbs.enabled': false,
      'editor.fontSize': 15,
      'editor.unicodeHighlight.ambiguousCharacters': false,
      'editor.unicodeHighlight.invisibleCharacters': false,
    },
    size: { width: 960, height: 600 },
    scale: 1.5,
  });
  await workbench.openFile(file);
  await workbench.press('Mod+B');
  await arrange(workbench);
  await workbench.screenshot(join(root, `media/screenshots/${name}.png`));
  await workbench.close();
}

runScript(async () => {
  await drawIcon();
  await shoot('diagnostics', 'order.py', ORDER, async (workbench) => {
    await eventually(async () => assert.isAbove((await workbench.problems()).length, 3));
    await workbench.press('Mod+G');
    await workbench.type('5:19\n');
    await eventually(async () => {
      await workbench.press('Mod+.');
      await workbench.page
        .locator('.action-widget .monaco-list-row')
        .first()
        .waitFor({ timeout: 3000 });
    });
  });
  await shoot('picker', 'menu.md', MENU, async (workbench) => {
    await workbench.press('Mod+End', 'Shift+Home', 'Mod+K', 'Mod+G', 'g');
    await workbench.page
      .locator('.quick-input-widget .codicon-arrow-small-right')
      .first()
      .waitFor();
  });
  await shootDecoding();
  await recordAnimation(join(root, 'media/screenshots/tour.gif'));
  await stopWorkbench();
});
