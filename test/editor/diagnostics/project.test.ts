import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  diagnosticsOf,
  eventually,
  expectProblems,
  expectText,
  fixAll,
  insert,
  isolateTests,
  open,
  problemsOf,
  quickFix,
  set,
  uriOf,
  write,
} from './documents';

const { commands, languages, window, workspace } = vscode;
const DAMAGED = 'let\u00a0x = 1;';
const MENDED = 'let x = 1;';
const FOUND = 'no-break-space 0:3';

const configure = (choices: object) => write('.stringsmith.json', JSON.stringify(choices));
const scanWorkspace = () => commands.executeCommand('stringsmith.scanWorkspace');

async function afterFixAll(name: string, text = DAMAGED) {
  const { document } = await open(name, text);
  await fixAll();
  return document.getText();
}

describe("diagnostics: the project's files", () => {
  isolateTests();
  afterEach(() => commands.executeCommand('stringsmith.clearWorkspaceScan'));

  it('give each file its role', async () => {
    await write('.gitattributes', 'made.c linguist-generated');
    assert.equal(await afterFixAll('a.c'), MENDED);
    for (const name of ['fixtures/a.c', 'made.c', 'a.unheard-of'])
      assert.equal(await afterFixAll(name), DAMAGED, name);
  });

  it('leave plain text that the user chose, and untitled text, as prose', async () => {
    const { document } = await open('a.c', 'f(\u201cx);');
    await expectProblems(document.uri, 'lookalike 0:2');
    await languages.setTextDocumentLanguage(document, 'plaintext');
    await expectProblems(document.uri);
    const untitled = await workspace.openTextDocument({ content: 'pass\u200bword' });
    await window.showTextDocument(untitled);
    await fixAll();
    await expectText(untitled, 'password');
  });

  it('win over the settings, and are followed as they change', async () => {
    await set('stringsmith.diagnostics.rules', { 'no-break-space': 'off' });
    await configure({ rules: { 'no-break-space': 'error' } });
    const { uri } = await open('deep/a.c', DAMAGED);
    await expectProblems(uri, FOUND);
    assert.equal(diagnosticsOf(uri)[0].severity, vscode.DiagnosticSeverity.Error);
    await configure({ rules: { 'no-break-space': 'error' }, exclude: ['*.c'] });
    await expectProblems(uri);
    await write('deep/.stringsmith.json', '{ "rules": { "no-break-space": "hint" } }');
    await workspace.fs.delete(uriOf('.stringsmith.json'));
    await expectProblems(uri, FOUND);
  });

  it('stop Fix All while they have a mistake', async () => {
    await configure({ exclued: ['a.c'] });
    assert.equal(await afterFixAll('a.c'), DAMAGED);
    await expectProblems(uriOf('a.c'), FOUND);
  });

  it('take an allowed character, and keep their comments', async () => {
    await write('.stringsmith.json', '{\n\t// Ours.\n\t"allowedCharacters": "U+200B"\n}\n');
    const { document, uri } = await open('a.c', DAMAGED);
    await quickFix(document, 0, 3, 'Allow U+00A0 in .stringsmith.json');
    await expectProblems(uri);
    assert.equal(
      new TextDecoder().decode(await workspace.fs.readFile(uriOf('.stringsmith.json'))),
      '{\n\t// Ours.\n\t"allowedCharacters": "U+200BU+00A0"\n}\n',
    );
  });

  it('name the encoding to reopen a file with', async () => {
    await configure({ overrides: [{ files: ['*.txt'], encoding: 'cp850' }] });
    const { document } = await open('a.txt', [0x63, 0x61, 0x66, 0x82]);
    assert.equal((await actionsAt(document, 0, 3))[0].title, 'Reopen with CP850');
  });

  it('hold for Scan Workspace, which follows them', async () => {
    await write('.editorconfig', '[*.md]\ncharset = latin1');
    await configure({ exclude: ['old'] });
    const [old, western] = [
      await write('old/a.c', DAMAGED),
      await write('a.md', [0x61, 0xe9, 0xa0, 0x62]),
    ];
    await scanWorkspace();
    assert.deepEqual([problemsOf(old), problemsOf(western)], [[], ['no-break-space 0:2']]);
    await configure({});
    await expectProblems(old, FOUND);
  });

  it('leave Scan Workspace only the errors of a vendored file, until it is opened', async () => {
    const uri = await write('vendor/a.c', `${DAMAGED}\nf("\u202e");`);
    await scanWorkspace();
    assert.deepEqual(problemsOf(uri), ['bidi-control 1:3']);
    await window.showTextDocument(uri);
    await expectProblems(uri, FOUND, 'bidi-control 1:3');
  });
});

describe("diagnostics: VS Code's own settings", () => {
  isolateTests();
  afterEach(() => commands.executeCommand('stringsmith.clearWorkspaceScan'));

  it('bring back with search.exclude what files.exclude hides', async () => {
    const uri = await write('hidden.c', DAMAGED);
    await set('files.exclude', { '**/hidden.c': true });
    await set('search.exclude', { '**/hidden.c': false });
    await scanWorkspace();
    assert.deepEqual(problemsOf(uri), [FOUND]);
  });

  it('guess the encoding of a closed file', async () => {
    await set('files.autoGuessEncoding', true);
    const text = 'Le caf\u00e9 est tr\u00e8s bon, merci. D\u00e9j\u00e0 vu.';
    const uri = await write(
      'a.txt',
      Array.from(text, (letter) => letter.charCodeAt(0)),
    );
    await scanWorkspace();
    assert.isEmpty(problemsOf(uri));
  });

  it('fix a notebook on save by notebook.codeActionsOnSave', async function () {
    if (!vscode.extensions.getExtension('vscode.ipynb')) this.skip();
    const kinds = { 'source.fixAll': 'explicit', 'source.fixAll.stringsmith': 'explicit' };
    await set('notebook.codeActionsOnSave', kinds);
    const cell = { cell_type: 'code', metadata: {}, outputs: [], source: ['x\u00a0= 1'] };
    const metadata = { language_info: { name: 'python' } };
    const uri = await write('a.ipynb', JSON.stringify({ nbformat: 4, metadata, cells: [cell] }));
    const notebook = await workspace.openNotebookDocument(uri);
    await window.showNotebookDocument(notebook);
    const { document } = notebook.cellAt(0);
    await insert(document, 0, 0, 'y');
    await eventually(() => assert.isTrue(notebook.isDirty));
    await commands.executeCommand('workbench.action.files.save');
    await expectText(document, 'yx = 1');
  });
});
