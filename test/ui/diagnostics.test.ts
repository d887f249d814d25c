// What only the workbench shows of the diagnostics: markers, messages, lists and previews.
import { assert } from 'chai';
import { eventually, openWorkbench, Workbench } from './workbench';

const asTags = (text: string) =>
  text.replace(/./g, (character) => String.fromCodePoint(0xe0000 + character.charCodeAt(0)));

const FILES = {
  'marked.txt': 'ab\u200bcd and 👩\u200d🚀',
  'counted.py': 'a\u00a0= 1\nb\u00a0= "c\u00a0d"',
  'partly.py': 'a\u00a0= 1\nb\u00a0= "c\u00a0d" + “e”',
  'quotes.py': 'a = “b”',
  'invalid.txt': 'café 木',
  'hidden.txt': `a${asTags('$(bug)')}`,
  'western.txt': Buffer.from('Le café est très bon, merci.', 'latin1'),
  'clean.txt': 'plain',
};

describe('diagnostics in the workbench', () => {
  let workbench: Workbench;
  before(async () => (workbench = await openWorkbench({ files: FILES })));
  after(() => workbench.close());

  const expectIn = (read: () => Promise<string[]>, expected: string) =>
    eventually(async () => assert.include((await read()).join('\n'), expected));
  const expectStatus = (text: string) => expectIn(() => workbench.statusBar(), text);
  const expectSaved = (text: string) =>
    eventually(async () => assert.equal(await workbench.savedText(), text));
  const markers = () =>
    workbench.page
      .locator('.view-line span')
      .evaluateAll((spans) =>
        spans
          .map((span) => getComputedStyle(span, '::before').content)
          .filter((content) => content.includes('U+')),
      );

  it('mark a zero-width character, explain it, and fix it by keyboard', async () => {
    await workbench.openFile('marked.txt');
    await eventually(async () => assert.deepEqual(await markers(), ['"U+200B"']));
    await expectIn(() => workbench.problems(), 'U+200B ZERO WIDTH SPACE');
    await workbench.press('Home', 'ArrowRight', 'ArrowRight', 'Mod+K', 'Mod+I');
    await expectIn(() => workbench.texts('.monaco-hover'), 'An invisible character');
    await workbench.quickFix('Remove U+200B');
    await expectSaved('abcd and 👩\u200d🚀');
    await eventually(async () => assert.isEmpty(await markers()));
  });

  it('count in the status bar, which leads to the fixes', async () => {
    await workbench.openFile('counted.py');
    await expectStatus('3 text problems');
    await workbench.page.locator('.statusbar-item', { hasText: 'text problems' }).click();
    await workbench.pick('Fix 2 safe problems');
    await expectStatus('1 text problem');
    await workbench.openFile('clean.txt');
    await eventually(async () =>
      assert.notMatch((await workbench.statusBar()).join(), /text problem/),
    );
  });

  it('say how many Fix All fixed, and how many need a look', async () => {
    await workbench.openFile('partly.py');
    await workbench.runCommand('Stringsmith: Fix All in File');
    await expectIn(() => workbench.notifications(), 'Fixed 2 problems. 3 problems need a look.');
    await workbench.runCommand('Notifications: Clear All Notifications');
  });

  it('let the user tick the fixes of a rule that are not safe', async () => {
    await workbench.openFile('quotes.py');
    await workbench.press('End');
    await workbench.quickFix('Review all "lookalike" fixes in this file…');
    const panel = workbench.page.locator('.bulk-edit-panel');
    await panel.locator('.monaco-list-row', { hasText: 'quotes.py' }).locator('input').check();
    await panel.getByRole('button', { name: 'Apply' }).click();
    await eventually(async () => assert.equal(await workbench.editorText(), 'a = "b"'));
  });

  it('show what tag characters hide, as text', async () => {
    await workbench.openFile('hidden.txt');
    await expectStatus('text problem');
    await workbench.page.locator('.statusbar-item', { hasText: 'text problem' }).click();
    await expectIn(() => workbench.quickPickRows(), '(bug)');
    assert.equal(await workbench.page.locator('.quick-input-list .codicon-bug').count(), 0);
    await workbench.press('Escape');
  });

  it('reopen a file with the encoding that it reads cleanly in', async () => {
    await workbench.openFile('western.txt');
    await workbench.runCommand('Stringsmith: Fix All in File');
    await expectIn(() => workbench.notifications(), 'reads cleanly as Windows-1252');
    await workbench.page.getByRole('button', { name: 'Reopen with Windows-1252' }).click();
    await eventually(async () =>
      assert.equal(await workbench.editorText(), 'Le café est très bon, merci.'),
    );
    await expectStatus('Windows 1252');
  });

  it('ask which characters are valid, and select the others or say that there are none', async () => {
    await workbench.openFile('invalid.txt');
    await workbench.runCommand('Stringsmith: Select Invalid Characters');
    await workbench.pick('What XML can hold');
    await expectStatus('All characters in this file are valid.');
    await workbench.runCommand('Stringsmith: Select Invalid Characters');
    await workbench.pick('These characters…');
    await expectIn(() => workbench.texts('.quick-input-title'), 'allow');
    await workbench.type('a-z \n');
    await expectStatus('Selected 2 invalid characters.');
    await workbench.type('?');
    await expectSaved('caf? ?');
  });
});

describe('the settings of the diagnostics', () => {
  it('get one message for a wrong value, which names the setting', async () => {
    const workbench = await openWorkbench({
      files: { 'a.txt': 'ab\u200bc', 'b.md': 'ab\u200bc\u200bd' },
      settings: { 'stringsmith.diagnostics.rules': { invisible: 'loud' } },
    });
    await workbench.openFile('a.txt');
    await eventually(async () =>
      assert.include((await workbench.notifications()).join(), '"stringsmith.diagnostics.rules"'),
    );
    await workbench.runCommand('Notifications: Clear All Notifications');
    await eventually(async () => assert.isEmpty(await workbench.notifications()));
    await workbench.openFile('b.md');
    await eventually(async () => assert.include(await workbench.statusBar(), '2 text problems'));
    assert.notInclude((await workbench.notifications()).join(), 'stringsmith.diagnostics');
    await workbench.close();
  });

  it("leave out an untrusted workspace's globs, and all else works in Restricted Mode", async () => {
    const workbench = await openWorkbench({
      files: {
        '.vscode/settings.json': '{ "stringsmith.diagnostics.exclude": ["**"] }',
        'a.txt': 'ab\u200bc',
      },
      restricted: true,
    });
    await workbench.openFile('a.txt');
    await eventually(async () =>
      assert.includeMembers(await workbench.statusBar(), ['Restricted Mode', '1 text problem']),
    );
    await workbench.press('ArrowRight', 'ArrowRight');
    await workbench.quickFix('Allow U+200B in user settings');
    await eventually(async () => assert.notInclude(await workbench.statusBar(), '1 text problem'));
    await workbench.close();
  });

  it('differ by folder', async () => {
    const workbench = await openWorkbench({
      files: {
        'both.code-workspace': JSON.stringify({ folders: [{ path: 'one' }, { path: 'two' }] }),
        'one/.vscode/settings.json': '{ "stringsmith.diagnostics.allowedCharacters": "U+200B" }',
        'one/a.txt': 'ab\u200bc\u00a0de',
        'two/b.txt': 'ab\u200bc\u00a0de',
      },
    });
    const url = new URL(workbench.page.url());
    url.search = `workspace=${encodeURIComponent(`${url.searchParams.get('folder')}/both.code-workspace`)}`;
    await Workbench.load(workbench.page, url.href, workbench.folder);
    const expectCount = (count: string) =>
      eventually(async () => assert.include(await workbench.statusBar(), count));
    await workbench.openFile('one/a.txt');
    await expectCount('1 text problem');
    await workbench.openFile('two/b.txt');
    await expectCount('2 text problems');
    await workbench.press('ArrowRight', 'ArrowRight');
    await workbench.quickFix('Allow U+200B in folder settings');
    await expectCount('1 text problem');
    await workbench.close();
  });
});
