import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  editAndSave,
  eventually,
  expectText,
  fixAll,
  insert,
  isolateTests,
  open,
  set,
} from './documents';

const { commands, workspace, Selection } = vscode;
const FIX_ON_SAVE = 'source.fixAll.stringsmith';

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
