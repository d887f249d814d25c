// A fix that the policy withholds: the workbench says why, and still offers it one at a time.
import { assert } from 'chai';
import { eventually, openWorkbench, Workbench } from './workbench';

const TEXT = 'one\u00a0word';
const FIXTURE = 'testdata/page.txt';

describe('a withheld fix', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await openWorkbench({ files: { [FIXTURE]: TEXT } });
    await workbench.openFile(FIXTURE);
    await expectIn(() => workbench.statusBar(), '1 text problem');
  });
  after(() => workbench.close());

  const expectIn = (read: () => Promise<string[]>, expected: string) =>
    eventually(async () => assert.include((await read()).join('\n'), expected));

  it('is explained by the hover', async () => {
    await workbench.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Mod+K', 'Mod+I');
    await expectIn(() => workbench.texts('.monaco-hover'), 'Not fixed in bulk: test fixture.');
    await workbench.press('Escape');
  });

  it('is left by Fix All, which says why', async () => {
    await workbench.runCommand('Stringsmith: Fix All in File');
    await expectIn(() => workbench.notifications(), '1 problem needs a look (test fixture).');
    await workbench.runCommand('Notifications: Clear All Notifications');
  });

  it('can be ticked in the preview, which says why', async () => {
    await workbench.quickFix('Review all "no-break-space" fixes in this file…');
    const panel = workbench.page.locator('.bulk-edit-panel');
    await panel.locator('.monaco-list-row', { hasText: 'page.txt' }).waitFor();
    await expectIn(() => workbench.notifications(), 'Not fixed in bulk: test fixture');
    await panel.locator('.monaco-list-row', { hasText: 'page.txt' }).locator('input').check();
    await panel.getByRole('button', { name: 'Apply' }).click();
    await eventually(async () => assert.equal(await workbench.editorText(), 'one word'));
  });
});
