import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from './workbench';

describe('diagnostics of Scan Workspace in the workbench', () => {
  let workbench: Workbench;
  afterEach(() => workbench.close());

  const expectMessage = (pattern: RegExp) =>
    eventually(async () => assert.match((await workbench.notifications()).join('\n'), pattern));
  const click = (name: string) => workbench.clickButton(name);
  const onDisk = (name: string) => readFileSync(join(workbench.folder, name));

  it('say what was skipped, and fix what is safe through the preview', async () => {
    const mixed = Buffer.concat([Buffer.from('déjà vu ab\u200bc\n'), Buffer.of(0xe9)]);
    workbench = await openWorkbench({
      files: {
        'a.txt': 'ab\u200bc\r\nLe cafÃ© est bon.',
        'deep/b.py': 'a\u00a0= "b\u00a0c"',
        'mixed.txt': mixed,
        'picture.png': Buffer.of(0x89, 0, 0, 1),
        'huge.txt': 'a',
      },
    });
    truncateSync(join(workbench.folder, 'huge.txt'), 21 * 1024 * 1024);
    await workbench.runCommand('Stringsmith: Scan Workspace');
    await expectMessage(
      /Scanned 3 files: 6 problems in 3 files. Skipped 2 files: 1 binary, 1 over 20 MB./,
    );

    await click('Preview Safe Fixes');
    await expectMessage(/Left out 1 file/);
    await workbench.page.locator('.bulk-edit-panel .monaco-list-row').first().waitFor();
    assert.include(String(onDisk('a.txt')), '\u200b');
    await click('Apply');
    await eventually(() => {
      assert.equal(String(onDisk('a.txt')), 'abc\r\nLe café est bon.');
      assert.equal(String(onDisk('deep/b.py')), 'a = "b\u00a0c"');
    });
    assert.deepEqual(onDisk('mixed.txt'), mixed);
    await eventually(async () => assert.lengthOf(await workbench.problems(), 3));
  });

  it('count a file that cannot be read, and can be cleared', async function () {
    workbench = await openWorkbench({ files: { 'a.txt': 'ab\u200bc' } });
    // Only an administrator can make a link there.
    if (process.platform === 'win32') this.skip();
    symlinkSync('nowhere', join(workbench.folder, 'broken.txt'));
    await eventually(async () => assert.isEmpty(await workbench.problems()));
    await workbench.runCommand('Stringsmith: Scan Workspace');
    await expectMessage(/1 problem in 1 file. Skipped 1 file: 1 unreadable./);
    await eventually(async () => assert.lengthOf(await workbench.problems(), 1));
    await click('Clear');
    await eventually(async () => assert.isEmpty(await workbench.problems()));
  });

  it('show progress, and can be cancelled', async () => {
    const slow = Buffer.from('Le cafÃ© est trÃ¨s bon, merci.\n'.repeat(5000));
    const files = Array.from({ length: 400 }, (_, index) => [`many/${index}.txt`, slow]);
    workbench = await openWorkbench({ files: Object.fromEntries(files) });
    await workbench.runCommand('Stringsmith: Scan Workspace');
    await expectMessage(/Scan Workspace: \d+ of 400 files/);
    await click('Cancel');
    await expectMessage(/Cancelled after \d+ files?:/);
  });
});
