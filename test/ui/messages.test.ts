import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { sharedWindow } from './scratch';
import { eventually } from './workbench';

const LINK = '[x](command:workbench.action.quit)';

describe('messages and prompts', () => {
  const window = sharedWindow({
    settings: {
      'files.readonlyInclude': { '**/*.locked': true },
      'workbench.editorLargeFileConfirmation': 100,
    },
    keybindings: [
      { key: 'f6', command: 'stringsmith.titleCase', args: { style: LINK } },
      {
        key: 'f7',
        command: 'stringsmith.runChain',
        args: { steps: ['upperCase', 'decodeBase64'] },
      },
    ],
  });
  const run = (title) => window.workbench.runCommand(`Stringsmith: ${title}`);
  const prompt = () => window.workbench.page.locator('.quick-input-widget .quick-input-box input');
  const asks = (title) =>
    eventually(async () =>
      assert.deepEqual(await window.workbench.texts('.quick-input-title'), [title]),
    );

  it('says why and where a selection is refused', async () => {
    await window.select('aGk=\naG!k');
    await run('Decode Base64');
    await window.notifies(/Line 2, column 3: .*Nothing was changed\./);
    await window.shows('aGk=\naG!k');
  });

  it('names the step of a chain that fails', async () => {
    await window.select('a!');
    await window.workbench.press('F7');
    await window.notifies(/Step 2 \(decodeBase64\)/);
  });

  it('says so when nothing would change', async () => {
    await window.select('Already Done');
    await run('Title Case');
    await window.reports(/Nothing to change\./);
  });

  it('counts the escapes that it leaves as typed', async () => {
    await window.select('a\\rb\\qc\\u0041');
    await run('Unescape Selection');
    await window.reports(/2 escapes left as typed\./);
    await window.shows('a\\rb\\qcA');
  });

  it('warns when the editor rewrites the line breaks of a result', async () => {
    await window.select('a%0D%0Ab\n');
    await run('Decode from URL');
    await window.notifies(/line breaks were written as LF/);
  });

  it('says that an editor is read-only', async () => {
    await window.select('war and peace', 'locked');
    await run('Title Case');
    await window.notifies(/This editor is read-only/);
    await window.shows('war and peace');
  });

  it("makes no link of the user's text", async () => {
    await window.select('a');
    await window.workbench.press('F6');
    await window.notifies(/"style" must be one of.*command:workbench/);
    assert.isEmpty(await window.workbench.texts('.notification-list-item-message a'));
  });

  it('shows a mistake as it is typed, and changes nothing on Escape', async () => {
    await window.select('one two');
    await run('Upper Case at Positions');
    await asks('Upper Case at Positions: positions');
    await window.workbench.type('1, x');
    await eventually(async () =>
      assert.match((await window.workbench.texts('.quick-input-message'))[0], /whole number.*"x"/),
    );
    await window.workbench.press('Escape');
    await window.shows('one two');
  });

  it('reads escapes in an answer, and offers the answer again', async () => {
    await window.select('a\tb');
    await run('Split to Lines');
    await asks('Split to Lines: separator');
    await window.workbench.type('\\t\n');
    await window.shows('a\nb');
    await run('Split to Lines');
    await asks('Split to Lines: separator');
    assert.equal(await prompt().inputValue(), '\\t');
  });

  it('leaves a document alone that changed while a prompt was open', async () => {
    await window.select('a,b');
    await run('Split to Lines');
    await asks('Split to Lines: separator');
    await window.workbench.page.locator('.editor-group-container.active .view-lines').click();
    await window.workbench.press('Mod+End');
    await window.workbench.type(',c');
    await window.shows('a,b,c');
    await prompt().fill(',');
    await prompt().press('Enter');
    await window.notifies(/The document changed in the meantime/);
    await window.shows('a,b,c');
  });

  it('takes pairs from the clipboard, an open editor or a file', async () => {
    const replaceFrom = async (source) => {
      await window.select('cat dog');
      await run('Replace Many');
      await asks('Replace Many: pairs');
      await window.workbench.pick(source);
    };
    await window.copy('cat => dog\ndog => cat');
    await replaceFrom('Clipboard');
    await window.shows('dog cat');

    const open = await window.select('cat;"lion;"\r\n', 'csv');
    await replaceFrom(open.split(/[/\\]/).at(-1));
    await window.shows('lion; dog');

    const path = join(window.workbench.folder, 'pairs.tsv');
    writeFileSync(path, Buffer.from('\ufeffdog\twölf\r\n', 'utf16le'));
    await replaceFrom('File…');
    await eventually(async () => assert.include(await prompt().inputValue(), 'workspace'));
    await prompt().fill(path);
    // The dialog ignores Enter while it reads the folder, and one too many would replace the text.
    await eventually(async () => {
      await window.workbench.press('Enter');
      await prompt().waitFor({ state: 'hidden', timeout: 15_000 });
    });
    await window.shows('cat wölf');
  });

  it('shows progress for long work, which can be cancelled', async () => {
    let seed = 1;
    const noise = () => 'ab'[(seed = (seed * 48271) % 2147483647) % 2];
    const lines = Array.from({ length: 400 }, () => Array.from({ length: 4000 }, noise).join(''));
    await window.select(lines.join('\n'));
    await window.workbench.runCommand('Add Cursors to Line Ends');
    await run('Group Repeats');
    await window.workbench.clickButton('Cancel');
    await eventually(async () =>
      assert.notInclude((await window.workbench.notifications()).join(), 'Group Repeats'),
    );
    assert.isEmpty(await window.workbench.texts('.tab.active.dirty'));
  });

  it('says that a file is too large for extensions', async () => {
    await window.select(`${'x'.repeat(1023)}\n`.repeat(51 * 1024));
    await run('Title Case');
    await window.notifies(/over 50 MB/);
  });
});
