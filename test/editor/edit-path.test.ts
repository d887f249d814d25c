import { assert } from 'chai';
import * as vscode from 'vscode';
import { after, discardEditors, markedText, openScratch, run } from './scratch';

async function openSaved(name, text) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return vscode.workspace.openTextDocument(uri);
}

function editorShowing(document) {
  return new Promise((resolve) => {
    const look = () =>
      vscode.window.activeTextEditor?.document === document
        ? resolve(vscode.window.activeTextEditor)
        : setTimeout(look, 20);
    look();
  });
}

describe('the edit path', () => {
  afterEach(discardEditors);

  it('keeps the new text selected, in the same direction', async () => {
    assert.equal(await after('upperCase', '‹straße› and ›fuß‹ x'), '‹STRASSE› and ›FUSS‹ x');
  });

  it('keeps selections apart that touch', async () => {
    assert.equal(await after('upperCase', '‹ß›‹ßa›'), '‹SS›‹SSA›');
  });

  it('changes all selections in one undo step', async () => {
    const editor = await openScratch('‹one two›\n‹three four›');
    await run('reverseWords');
    assert.equal(editor.document.getText(), 'two one\nfour three');
    await vscode.commands.executeCommand('undo');
    assert.equal(editor.document.getText(), 'one two\nthree four');
  });

  it('keeps 10,000 selections on their text', async () => {
    const editor = await openScratch('‹aß› - ›ßb‹\n'.repeat(5000));
    await run('upperCase');
    // Asking the window for something makes sure that its own idea of the selections has arrived.
    await vscode.commands.executeCommand('noop');
    assert.equal(markedText(editor), '‹ASS› - ›SSB‹\n'.repeat(5000));
    await vscode.commands.executeCommand('undo');
    assert.equal(editor.document.getText(), 'aß - ßb\n'.repeat(5000));
  });

  it('makes one edit for two cursors in one line, and leaves them cursors', async () => {
    assert.equal(
      await after('reverseWords', 'x y\n  o|ne two t|hree\nz w'),
      'x y\n  t|hree two| one\nz w',
    );
  });

  it('takes the word, or the paragraph, at a cursor', async () => {
    assert.equal(await after('camelCase', 'let max_si|ze = min_size'), 'let maxSiz|e = min_size');
    assert.equal(
      await after('capitalizeSentences', 'one.\n\ntwo. t|hree\nfour. five\n\nsix.'),
      'one.\n\nTwo. T|hree\nfour. Five\n\nsix.',
    );
  });

  it('changes nothing when one selection is refused', async () => {
    assert.equal(await after('decodeBase64', '‹aGk=› ‹/9j/4AAQ›'), '‹aGk=› ‹/9j/4AAQ›');
  });

  it('leaves a document clean when nothing would change', async () => {
    const document = await openSaved('clean.txt', 'Already Done');
    await vscode.window.showTextDocument(document);
    await run('titleCase');
    assert.deepEqual([document.isDirty, document.version], [false, 1]);
  });

  it('keeps CRLF, also for new line breaks', async () => {
    assert.equal(
      await after('splitToLines', '‹a,b›\r\n‹c,d\r\ne›', { options: { separator: ',' } }),
      '‹a\r\nb›\r\n‹c\r\nd\r\ne›',
    );
  });

  it('keeps the character after a lone surrogate that it removes', async () => {
    const editor = await openScratch('x\ud800y\n\ud800\ud800');
    await vscode.commands.executeCommand('editor.action.selectAll');
    await run('stripInvalid');
    assert.equal(editor.document.getText(), 'xy\n');
  });

  it('ignores the address that a context menu passes', async () => {
    assert.equal(await after('upperCase', '‹a›', { options: vscode.Uri.file('/x') }), '‹A›');
  });

  it('leaves the text alone when its editor closes during long work', async () => {
    const text = `${'ab'.repeat(2400)}\n`.repeat(20);
    const document = await openSaved('closing.txt', text);
    const editor = await vscode.window.showTextDocument(document);
    await editorShowing(document);
    editor.selection = new vscode.Selection(0, 0, 20, 0);
    // The work blocks the extension host, which hears of the closing only after it asks for the edit.
    await Promise.all([
      run('groupRepeats'),
      vscode.commands.executeCommand('workbench.action.closeActiveEditor'),
    ]);
    assert.equal((await vscode.workspace.openTextDocument(document.uri)).getText(), text);
  });

  it('works in a diff editor', async () => {
    const [left, right] = [
      await openSaved('left.txt', 'old'),
      await openSaved('right.txt', 'war and peace'),
    ];
    await vscode.commands.executeCommand('vscode.diff', left.uri, right.uri);
    await editorShowing(right);
    await run('titleCase');
    assert.deepEqual([left.getText(), right.getText()], ['old', 'War and Peace']);
  });

  it('works in a notebook cell', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'max_size', 'python');
    const notebook = await vscode.workspace.openNotebookDocument(
      'jupyter-notebook',
      new vscode.NotebookData([cell]),
    );
    await vscode.window.showNotebookDocument(notebook);
    await vscode.commands.executeCommand('notebook.cell.edit');
    await editorShowing(notebook.cellAt(0).document);
    await run('camelCase');
    assert.equal(notebook.cellAt(0).document.getText(), 'maxSize');
  });
});
