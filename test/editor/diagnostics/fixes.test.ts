import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  afterTest,
  eventually,
  expectProblems,
  insert,
  isolateTests,
  open,
  quickFix,
  runAction,
  set,
  titlesAt,
} from './documents';

const { commands, window, workspace, Selection } = vscode;
const ALLOWED = 'stringsmith.diagnostics.allowedCharacters';
const FIX_ON_SAVE = 'source.fixAll.stringsmith';

const fixAll = () => commands.executeCommand('stringsmith.fixAll');
const expectText = (document, text) => eventually(() => assert.equal(document.getText(), text));

describe('diagnostics: quick fixes', () => {
  isolateTests();

  it('form a ladder', async () => {
    const { document } = await open('code.py', 'a\u00a0= 1');
    assert.deepEqual(await titlesAt(document, 0, 1), [
      'Replace U+00A0 with a space',
      'Fix all safe "no-break-space" problems in this file',
      'Fix all safe problems in this file',
      'Allow U+00A0 in workspace settings',
      'Ignore this line',
    ]);
    assert.isEmpty(await titlesAt(document, 0, 4));
  });

  it('fix this one, then this rule, then all', async () => {
    const { document } = await open('note.txt', 'one\u00a0two\u00a0six\u200bten cafÃ©');
    await quickFix(document, 0, 3, 'Replace U+00A0 with a space');
    await expectText(document, 'one two\u00a0six\u200bten cafÃ©');
    await quickFix(document, 0, 7, 'Fix all safe "no-break-space" problems in this file');
    await expectText(document, 'one two six\u200bten cafÃ©');
    await quickFix(document, 0, 11, 'Fix all safe problems in this file');
    await expectText(document, 'one two sixten café');
  });

  it('are there for a finding beyond the 1,000 that are shown', async () => {
    const { document } = await open('many.txt', 'ab\u200bc\n'.repeat(1500));
    await quickFix(document, 1400, 2, 'Remove U+200B');
    assert.equal(document.lineAt(1400).text, 'abc');
  });

  it('are built from the text as it is just after a key', async () => {
    const { document } = await open('note.txt', 'ab\u200bc');
    await insert(document, 0, 0, 'new\n');
    await quickFix(document, 1, 2, 'Remove U+200B');
    await expectText(document, 'new\nabc');
  });

  it('change nothing once they are stale', async () => {
    const { document } = await open('note.txt', 'ab\u200bc');
    const [stale] = await actionsAt(document, 0, 2);
    await insert(document, 0, 0, 'new');
    await runAction(stale);
    assert.equal(document.getText(), 'newab\u200bc');
  });

  it('go to their own document, not the active one', async () => {
    const { document } = await open('note.txt', 'ab\u200bc');
    const other = await open('other.txt', 'ab\u200bc');
    await quickFix(document, 0, 2, 'Remove U+200B');
    await expectText(document, 'abc');
    assert.equal(other.document.getText(), 'ab\u200bc');
  });

  it('keep the character after a lone surrogate', async () => {
    const { document } = await open('code.py', 'a = "xy"');
    await insert(document, 0, 6, '\ud800');
    await quickFix(document, 0, 6, 'Write as an escape: \\ud800');
    await expectText(document, 'a = "x\\ud800y"');
  });

  it('write an escape inside a string, where that keeps the value', async () => {
    const { document } = await open(
      'code.py',
      'x = 1\na = """\nb\u200bc"""\nd = r"e\u200bf"\n# g\u200bh',
    );
    await quickFix(document, 2, 1, 'Write as an escape: \\u200b');
    assert.equal(document.lineAt(2).text, 'b\\u200bc"""');
    for (const [line, character] of [
      [3, 7],
      [4, 3],
    ]) {
      const titles = await titlesAt(document, line, character);
      assert.include(titles, 'Remove U+200B');
      assert.notMatch(titles.join(), /escape/);
    }
  });

  it('write no escape after a backslash, which would take it for its own', async () => {
    const { document } = await open('code.py', 'a = "\\\u200bb"');
    assert.notMatch((await titlesAt(document, 0, 6)).join(), /escape/);
  });

  it('ignore a line, with the line break of the file', async () => {
    const { document, uri } = await open('code.py', 'if a:\r\n  b\u00a0= 1\r\nc\u00a0= 2');
    await quickFix(document, 1, 3, 'Ignore this line');
    await expectText(
      document,
      'if a:\r\n  # stringsmith-ignore-next-line\r\n  b\u00a0= 1\r\nc\u00a0= 2',
    );
    await expectProblems(uri, 'no-break-space 3:1');
  });

  it('do not put a comment in JSON', async () => {
    const { document } = await open('data.json', '{"a":\u00a01}');
    const titles = await titlesAt(document, 0, 5);
    assert.include(titles, 'Replace U+00A0 with a space');
    assert.notInclude(titles, 'Ignore this line');
  });

  it('allow a character in the workspace', async () => {
    afterTest(() => workspace.getConfiguration().update(ALLOWED, undefined, false));
    const { document, uri } = await open('note.txt', 'ab\u200bc\u00a0d');
    await quickFix(document, 0, 2, 'Allow U+200B in workspace settings');
    await expectProblems(uri, 'no-break-space 0:4');
    const { workspaceValue, globalValue } = workspace.getConfiguration().inspect(ALLOWED);
    assert.deepEqual([workspaceValue, globalValue], ['U+200B', undefined]);
  });

  it('add an allowed character to the list that is in force, keeping its meaning', async () => {
    await set(ALLOWED, 'x', { inWorkspace: true });
    await set(ALLOWED, 'a-', { languageId: 'plaintext' });
    const { document, uri } = await open('note.txt', 'ab\u200bc\u00a0d');
    await quickFix(document, 0, 2, 'Allow U+200B for plaintext in user settings');
    await expectProblems(uri, 'no-break-space 0:4');
    const values = workspace.getConfiguration(undefined, document).inspect(ALLOWED);
    assert.deepEqual([values.globalLanguageValue, values.workspaceValue], ['aU+002DU+200B', 'x']);
  });
});

describe('diagnostics: Fix All', () => {
  isolateTests();

  it('applies only what is safe', async () => {
    const { document } = await open('code.py', 'a\u00a0= "b\u00a0c" + “d”');
    await fixAll();
    assert.equal(document.getText(), 'a = "b\u00a0c" + “d”');
  });

  it('reaches past 1,000 findings in one undo step, and leaves the cursors', async () => {
    const text = 'a\u200bb\u00a0cd\n'.repeat(1500);
    const { document, editor } = await open('many.txt', text);
    editor.selections = [new Selection(1400, 5, 1400, 5), new Selection(3, 0, 3, 0)];
    await fixAll();
    assert.equal(document.getText(), 'ab cd\n'.repeat(1500));
    await eventually(() =>
      assert.deepEqual(
        editor.selections.map(({ active }) => [active.line, active.character]),
        [
          [1400, 4],
          [3, 0],
        ],
      ),
    );
    await commands.executeCommand('undo');
    await expectText(document, text);
  });

  it('takes the selections, and judges them by what surrounds them', async () => {
    const { document, editor } = await open(
      'code.py',
      'a\u00a0= """\nb\u00a0c"""\nd\u00a0= 1\ne\u00a0= 2\n',
    );
    editor.selections = [new Selection(4, 0, 3, 0), new Selection(1, 0, 1, 3)];
    await fixAll();
    assert.equal(document.getText(), 'a\u00a0= """\nb\u00a0c"""\nd\u00a0= 1\ne = 2\n');
  });

  it('leaves a clean file clean', async () => {
    const { document } = await open('note.txt', 'oui\u00a0!');
    await fixAll();
    assert.isFalse(document.isDirty);
  });

  it('writes no repair that saving would turn into question marks', async () => {
    const { document } = await open('note.txt', '', 'windows1252');
    await insert(document, 0, 0, 'ÐŸÑ€Ð¸Ð²ÐµÑ‚\none\u00a0two');
    await fixAll();
    assert.equal(document.getText(), 'ÐŸÑ€Ð¸Ð²ÐµÑ‚\none two');
  });
});

/** The editor's own Save, since saving through the API runs no code actions. */
async function editAndSave(document) {
  await window.showTextDocument(document);
  await insert(document, 0, 0, 'x');
  await commands.executeCommand('workbench.action.files.save');
  await eventually(() => assert.isFalse(document.isDirty));
}

describe('diagnostics: on save', () => {
  isolateTests();

  for (const [kinds, expected] of [
    [{}, 'xa\u200bb'],
    [{ 'source.fixAll': 'explicit' }, 'xa\u200bb'],
    [{ 'source.fixAll': 'explicit', [FIX_ON_SAVE]: 'never' }, 'xa\u200bb'],
    [{ [FIX_ON_SAVE]: 'explicit' }, 'xab'],
    [{ 'source.fixAll': 'explicit', [FIX_ON_SAVE]: 'explicit' }, 'xab'],
    [['source.fixAll', FIX_ON_SAVE], 'xab'],
  ]) {
    it(`${expected === 'xab' ? 'fixes' : 'does not fix'} with ${JSON.stringify(kinds)}`, async () => {
      await set('editor.codeActionsOnSave', kinds);
      const { document, uri } = await open('note.txt', 'a\u200bb');
      await editAndSave(document);
      assert.equal(new TextDecoder().decode(await workspace.fs.readFile(uri)), expected);
    });
  }

  it('fixes the file that is saved, not the active one', async () => {
    await set('editor.codeActionsOnSave', { [FIX_ON_SAVE]: 'explicit' });
    const { document } = await open('note.txt', 'a\u200bb');
    const other = await open('other.txt', 'a\u200bb');
    await insert(document, 0, 0, 'x');
    await commands.executeCommand('workbench.action.files.saveFiles');
    await expectText(document, 'xab');
    assert.equal(other.document.getText(), 'a\u200bb');
  });

  it('spares an excluded file', async () => {
    await set('editor.codeActionsOnSave', { [FIX_ON_SAVE]: 'explicit' });
    await set('stringsmith.diagnostics.exclude', ['**/*.txt']);
    const { document } = await open('note.txt', 'a\u200bb');
    await editAndSave(document);
    assert.equal(document.getText(), 'xa\u200bb');
  });
});

describe('diagnostics: a file opened with the wrong encoding', () => {
  isolateTests();
  const TEXT = 'Le café est très bon, merci.';
  const IN_WINDOWS_1252 = Array.from(TEXT, (character) => character.charCodeAt(0));

  for (const [bytes, openedAs, label] of [
    [TEXT, 'windows1252', 'UTF-8'],
    [IN_WINDOWS_1252, 'utf8', 'Windows-1252'],
  ]) {
    it(`is reopened with ${label} by the first quick fix`, async () => {
      const { document, uri } = await open('note.txt', bytes, openedAs);
      const actions = await actionsAt(document, 0, 6);
      assert.equal(actions[0].title, `Reopen with ${label}`);
      assert.notMatch(actions.map(({ title }) => title).join(), /Fix all/);
      await runAction(actions[0]);
      await expectText(document, TEXT);
      await expectProblems(uri);
      assert.isFalse(document.isDirty);
    });
  }

  it('is not rewritten by Fix All, nor on save', async () => {
    await set('editor.codeActionsOnSave', { [FIX_ON_SAVE]: 'explicit' });
    const { document, uri } = await open('note.txt', TEXT, 'windows1252');
    await fixAll();
    assert.isFalse(document.isDirty);
    await editAndSave(document);
    assert.equal(new TextDecoder().decode(await workspace.fs.readFile(uri)), `x${TEXT}`);
  });

  it('keeps unsaved changes rather than reopen', async () => {
    const { document } = await open('note.txt', TEXT, 'windows1252');
    await insert(document, 0, 0, 'x');
    await quickFix(document, 0, 7, 'Reopen with UTF-8');
    assert.match(document.getText(), /^xLe cafÃ©/);
  });

  it('is told from one whose text is garbled on disk', async () => {
    const { document } = await open('note.txt', 'Le cafÃ© est bon.');
    assert.match((await titlesAt(document, 0, 6))[0], /^Repair to /);
  });
});
