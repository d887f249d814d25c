import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { encode } from 'iconv-lite';
import { eventually, openWorkbench, Workbench } from './workbench';

const RUSSIAN = 'Сегодня хорошая погода, и мы идём гулять в парк.';
const CHINESE = '今天天气很好，我们去公园散步。\r\n';
const FILES = {
  'old/ru.txt': encode(RUSSIAN, 'windows-1251'),
  'old/zh.txt': encode(CHINESE, 'gbk'),
  'old/short.txt': Buffer.from('x = \xe8', 'latin1'),
  'old/testdata/kept.txt': encode(RUSSIAN, 'koi8-r'),
};

describe('Convert to UTF-8', () => {
  let workbench: Workbench;
  before(async () => (workbench = await openWorkbench({ files: FILES })));
  after(() => workbench.close());

  const path = (name: string) => join(workbench.folder, name);
  const expectIn = (read: () => Promise<string[]>, expected: string) =>
    eventually(async () => assert.include((await read()).join('\n'), expected));

  it("converts a folder from the Explorer's menu, after a preview", async () => {
    const { page } = workbench;
    chmodSync(path('old/zh.txt'), 0o755);
    await workbench.openFile('old/ru.txt');
    await page.locator('.explorer-item', { hasText: /^old$/ }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Convert to UTF-8' }).hover();
    await workbench.press('Enter');
    await expectIn(() => workbench.quickPickRows(), RUSSIAN);
    await expectIn(() => workbench.quickPickRows(), 'x = è');
    assert.deepEqual(readFileSync(path('old/ru.txt')), FILES['old/ru.txt']);
    await workbench.press('Enter');

    const message = 'Converted 2 files to UTF-8. Left old/testdata/kept.txt (test fixture).';
    await expectIn(() => workbench.notifications(), message);
    assert.equal(readFileSync(path('old/zh.txt'), 'utf8'), CHINESE);
    assert.equal(statSync(path('old/zh.txt')).mode & 0o777, 0o755);
    assert.deepEqual(readFileSync(path('old/short.txt')), FILES['old/short.txt']);
    assert.lengthOf(readdirSync(path('old')), 4);
    await eventually(async () => assert.equal(await workbench.editorText(), RUSSIAN));
  });

  it('can be undone', async () => {
    await workbench.clickButton('Undo');
    await expectIn(() => workbench.notifications(), 'Restored 2 files.');
    for (const [name, bytes] of Object.entries(FILES))
      assert.deepEqual(readFileSync(path(name)), bytes);
  });

  it('leaves a file that has unsaved changes', async () => {
    await workbench.openFile('old/ru.txt');
    await workbench.type('a');
    await workbench.runCommand('Stringsmith: Convert to UTF-8');
    await expectIn(() => workbench.quickPickRows(), RUSSIAN);
    await workbench.press('Enter');
    await expectIn(() => workbench.notifications(), 'old/ru.txt (it has unsaved changes)');
    assert.deepEqual(readFileSync(path('old/ru.txt')), FILES['old/ru.txt']);
  });
});
