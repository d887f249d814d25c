import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  editAndSave,
  expectProblems,
  expectText,
  fixAll,
  insert,
  isolateTests,
  open,
  quickFix,
  runAction,
  set,
  titlesAt,
} from './documents';

const { workspace } = vscode;
const FIX_ON_SAVE = 'source.fixAll.stringsmith';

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
