import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  afterTest,
  closeAll,
  diagnosticsOf,
  eventually,
  expectProblems,
  insert,
  isolateTests,
  open,
  problemsOf,
  provideFiles,
  set,
  write,
} from './documents';

const { commands, languages, window, workspace, DiagnosticSeverity } = vscode;

/** A file that is opened later has been scanned, so an earlier one has had its chance. */
async function expectUnchecked(uri: vscode.Uri) {
  await expectProblems((await open('later.txt', 'a\u00a0b')).uri, 'no-break-space 0:1');
  assert.isEmpty(problemsOf(uri));
}

describe('diagnostics: as you type', () => {
  isolateTests();

  it('name the character, or the repair', async () => {
    const { uri } = await open('note.md', 'one\u00a0two\r\ncafÃ©');
    await expectProblems(uri, 'no-break-space 0:3', 'mojibake 1:0');
    const [space, garbled] = diagnosticsOf(uri);
    assert.include(space.message, 'NO-BREAK SPACE');
    assert.equal(space.severity, DiagnosticSeverity.Warning);
    assert.include(garbled.message, 'café');
  });

  it('come, move and go with the text', async () => {
    const { document, editor, uri } = await open('note.txt', 'one\ntwo');
    await insert(document, 1, 1, '\u200b');
    await expectProblems(uri, 'invisible 1:1');
    await editor.edit((edit) => {
      edit.insert(new vscode.Position(0, 0), 'a\u00a0b\n');
      edit.insert(new vscode.Position(1, 0), '\nxx');
    });
    await expectProblems(uri, 'no-break-space 0:1', 'invisible 3:3');
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await editor.edit((edit) => edit.delete(new vscode.Range(0, 1, 3, 0)));
    await expectProblems(uri, 'invisible 0:4');
    await editor.edit((edit) => edit.delete(new vscode.Range(0, 4, 0, 5)));
    await expectProblems(uri);
  });

  it('follow a comment that is opened far above', async () => {
    const { document, uri } = await open('code.c', `\n${'a;\n'.repeat(50_000)}f(“x);`);
    await expectProblems(uri, 'lookalike 50001:2');
    await insert(document, 0, 0, '/*');
    await expectProblems(uri);
  });

  it('go when the tab is closed, though the document lives on', async () => {
    const { document, uri } = await open('note.txt', 'a\u00a0b');
    await expectProblems(uri, 'no-break-space 0:1');
    await closeAll();
    await expectProblems(uri);
    assert.isFalse(document.isClosed);
  });

  it('stay while the tab is in the background', async () => {
    const { uri } = await open('note.txt', 'a\u00a0b');
    await expectProblems((await open('other.txt', 'ab\u00a0c')).uri, 'no-break-space 0:2');
    await expectProblems(uri, 'no-break-space 0:1');
  });

  it('appear in an untitled file', async () => {
    const document = await workspace.openTextDocument({ content: 'a\u00a0b' });
    await window.showTextDocument(document);
    await expectProblems(document.uri, 'no-break-space 0:1');
  });

  it('appear in a virtual file system', async () => {
    const uri = provideFiles('virtual', 'a\u00a0b', false);
    await window.showTextDocument(uri);
    await expectProblems(uri, 'no-break-space 0:1');
  });

  it('appear in notebook cells, and go with the notebook', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'a\u00a0= 1', 'python');
    const notebook = await workspace.openNotebookDocument(
      'jupyter-notebook',
      new vscode.NotebookData([cell]),
    );
    await window.showNotebookDocument(notebook);
    const { uri } = notebook.cellAt(0).document;
    await expectProblems(uri, 'no-break-space 0:1');
    await closeAll();
    await expectProblems(uri);
  });

  it('leave out the old revision in a diff', async () => {
    const old = provideFiles('revision', 'a\u00a0b', true);
    const current = await write('note.txt', 'ab\u00a0c');
    await commands.executeCommand('vscode.diff', old, current);
    await expectProblems(current, 'no-break-space 0:2');
    assert.isEmpty(problemsOf(old));
  });

  it('leave out an output pane', async () => {
    const channel = window.createOutputChannel('Damaged');
    afterTest(() => commands.executeCommand('workbench.action.closePanel'));
    afterTest(() => channel.dispose());
    channel.show();
    const { document } = await eventually(() => {
      const pane = window.visibleTextEditors.find(
        ({ document }) => document.uri.scheme === 'output',
      );
      assert.exists(pane);
      return pane;
    });
    // A channel's own text goes through a native logger, which not every host has.
    await insert(document, 0, 0, 'a\u00a0b');
    assert.include(document.getText(), '\u00a0');
    await expectUnchecked(document.uri);
  });

  it('leave out a document that is open but not shown', async () => {
    await expectUnchecked(
      (await workspace.openTextDocument(await write('unseen.txt', 'a\u00a0b'))).uri,
    );
  });

  it('say when there are more than VS Code shows, and keep the gravest', async () => {
    const { uri } = await open('many.txt', `${'a\u00a0b\n'.repeat(1500)}a\u202eb`);
    await eventually(() => assert.lengthOf(diagnosticsOf(uri), 1000));
    assert.include(problemsOf(uri), 'bidi-control 1500:1');
    assert.include(diagnosticsOf(uri).at(-1).message, "999 of this file's 1,501 problems");
  });

  it('follow a change of language', async () => {
    const { document, uri } = await open('note.txt', 'f(“x);');
    await languages.setTextDocumentLanguage(document, 'c');
    await expectProblems(uri, 'lookalike 0:2');
    await languages.setTextDocumentLanguage(document, 'plaintext');
    await expectProblems(uri);
  });

  it("follow the document's encoding", async () => {
    const { document, uri } = await open('note.txt', 'ab');
    await workspace.openTextDocument(uri, { encoding: 'windows1252' });
    await insert(document, 0, 1, 'ä木');
    await expectProblems(uri, 'unencodable 0:2');
  });

  it('have a hover that names the character, in Markdown that is not trusted', async () => {
    const { uri } = await open('note.txt', '[a](command:x)\u200bb');
    const [{ contents, range }] = await commands.executeCommand(
      'vscode.executeHoverProvider',
      uri,
      new vscode.Position(0, 14),
    );
    assert.match(contents[0].value, /^\s*```plaintext\nU\+200B ZERO WIDTH SPACE\n```\n\w.{20}/);
    assert.isNotOk(contents[0].isTrusted);
    assert.deepEqual([range.start.character, range.end.character], [14, 15]);
  });
});

describe('diagnostics: settings', () => {
  isolateTests();
  const BOTH = ['no-break-space 0:1', 'invisible 0:3'];
  let uri;
  beforeEach(async () => {
    ({ uri } = await open('note.txt', 'a\u00a0b\u200bc'));
    await expectProblems(uri, ...BOTH);
  });

  it('turn them off and on', async () => {
    await set('stringsmith.diagnostics.enabled', false);
    await expectProblems(uri);
    await set('stringsmith.diagnostics.enabled', true, { inWorkspace: true });
    await expectProblems(uri, ...BOTH);
  });

  it('give a rule a severity, or turn it off', async () => {
    await set('stringsmith.diagnostics.rules', { invisible: 'error', 'no-break-space': 'off' });
    await expectProblems(uri, 'invisible 0:3');
    assert.equal(diagnosticsOf(uri)[0].severity, DiagnosticSeverity.Error);
  });

  it('allow characters, for one language', async () => {
    const other = await open('note.md', 'a\u00a0b\u200bc');
    await set('stringsmith.diagnostics.allowedCharacters', 'U+200B', { languageId: 'plaintext' });
    await expectProblems(uri, 'no-break-space 0:1');
    await expectProblems(other.uri, ...BOTH);
  });

  it('exclude globs, relative to the workspace folder', async () => {
    const other = await open('note.md', 'a\u00a0b\u200bc');
    await set('stringsmith.diagnostics.exclude', ['checked-*/*.txt']);
    await expectProblems(uri);
    await expectProblems(other.uri, ...BOTH);
  });
});
