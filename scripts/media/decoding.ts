// The README's pictures of Edit Literal and of the decoded hover.
import { join } from 'node:path';
import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from '../../test/ui/workbench';
import { root } from '../paths';

const ORDER = { customer: 'Zoë', note: 'Ring "twice"', items: ['tea', 'scones'] };
const WEBHOOK = JSON.stringify(
  { event: 'order.paid', body: JSON.stringify(ORDER, null, 2) },
  null,
  2,
).replace('ë', '\\u00eb');

const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const TOKEN = [{ alg: 'HS256' }, { sub: 'zoë', role: 'editor' }, 'not a signature']
  .map(part)
  .join('.');
const REQUEST = `path: /orders?q=caf%C3%A9%20au%20lait\nauthorization: Bearer ${TOKEN}\n`;

async function shoot(name, file, text, height, arrange: (workbench: Workbench) => Promise<void>) {
  const workbench = await openWorkbench({
    files: { [file]: text },
    settings: {
      'breadcrumbs.enabled': false,
      'editor.fontSize': 15,
      'editor.wordWrap': 'on',
      'editor.lightbulb.enabled': 'off',
      'editor.hover.above': false,
    },
    size: { width: 960, height: 600 },
    scale: 1.5,
  });
  await workbench.openFile(file);
  await workbench.press('Mod+B');
  await arrange(workbench);
  // The colours come after the text.
  await workbench.page
    .locator('.editor-group-container.active .view-line span span:not(.mtk1)')
    .first()
    .waitFor();
  const box = (await workbench.page.locator('.part.editor').boundingBox())!;
  await workbench.page.screenshot({
    path: join(root, `media/${name}.png`),
    clip: { ...box, height },
  });
  await workbench.close();
}

/** The caller ends with `stopWorkbench`. */
export async function shootDecoding() {
  await shoot('edit-literal', 'webhook.json', WEBHOOK, 225, async (workbench) => {
    await workbench.press('ArrowDown', 'ArrowDown', 'End', 'ArrowLeft', 'Mod+K', 'Mod+G', 'l');
    await eventually(async () =>
      assert.match(await workbench.editorText(), /^ {2}"customer": "Zoë"/m),
    );
  });
  await shoot('decode-hover', 'request.yaml', REQUEST, 390, async (workbench) => {
    await workbench.press('ArrowDown', 'End', 'ArrowLeft');
    // A hover that is asked for before the extension has started stays empty.
    await eventually(async () => {
      await workbench.press('Escape', 'Mod+K', 'Mod+I');
      await workbench.page
        .locator('.monaco-hover')
        .getByText('"editor"')
        .waitFor({ timeout: 3000 });
    });
  });
}
