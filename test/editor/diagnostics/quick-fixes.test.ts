import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  afterTest,
  expectProblems,
  expectText,
  insert,
  isolateTests,
  open,
  quickFix,
  runAction,
  set,
  titlesAt,
} from './documents';

const { workspace } = vscode;
const ALLOWED = 'stringsmith.diagnostics.allowedCharacters';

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
