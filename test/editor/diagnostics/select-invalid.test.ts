import { assert } from 'chai';
import * as vscode from 'vscode';
import { eventually, isolateTests, open, set } from './documents';

const selectInvalid = (options) =>
  vscode.commands.executeCommand('stringsmith.selectInvalid', options);

function expectSelected({ document, editor }, ...expected: string[]) {
  return eventually(() =>
    assert.deepEqual(
      editor.selections.map((selection) => document.getText(selection)),
      expected,
    ),
  );
}

describe('diagnostics: Select Invalid Characters', () => {
  isolateTests();

  for (const [options, expected] of [
    [{ preset: 'ascii' }, ['é', '木', '😀', '\u200b']],
    [{ encoding: 'windows-1252' }, ['木', '😀', '\u200b']],
    [{ allow: 'a-zéU+6728' }, ['1', '😀', '\u200b']],
    [{ preset: 'ascii', allow: '木' }, ['é', '😀', '\u200b']],
    [{}, ['\u200b']],
  ]) {
    it(`selects each character outside ${JSON.stringify(options)}`, async () => {
      const opened = await open('note.txt', 'aé1\r\n木😀b\u200bc');
      await selectInvalid(options);
      await expectSelected(opened, ...expected);
      assert.isFalse(opened.document.isDirty);
    });
  }

  it('looks only in the selections', async () => {
    const opened = await open('note.txt', 'aé\naü\naö');
    opened.editor.selections = [new vscode.Selection(2, 2, 2, 0), new vscode.Selection(0, 0, 1, 1)];
    await selectInvalid({ preset: 'ascii' });
    await expectSelected(opened, 'é', 'ö');
  });

  it('stops at the limit of cursors', async () => {
    await set('editor.multiCursorLimit', 2);
    const opened = await open('note.txt', 'é ü ö');
    await selectInvalid({ preset: 'ascii' });
    await expectSelected(opened, 'é', 'ü');
  });

  it('keeps the selection when all are valid, or an option is wrong', async () => {
    const opened = await open('note.txt', 'aé');
    opened.editor.selection = new vscode.Selection(0, 0, 0, 2);
    for (const options of [
      { encoding: 'latin1' },
      { encoding: 'none' },
      { presets: 'ascii' },
      'ascii',
    ])
      await selectInvalid(options);
    await expectSelected(opened, 'aé');
  });
});
