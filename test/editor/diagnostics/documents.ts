// Opens files for the tests of the diagnostics, and reads what the extension says about them.
import { assert } from 'chai';
import * as vscode from 'vscode';

const PATIENCE_MS = 60_000;
const { commands, languages, window, workspace } = vscode;

const undoSteps = [];
let folders = 0;
let folder: vscode.Uri;

/** Gives each test a folder of its own, and removes whatever the test opened, wrote or set. */
export function isolateTests() {
  before(() => vscode.extensions.getExtension('stringsmith.stringsmith').activate());
  beforeEach(async () => {
    folder = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, `checked-${++folders}`);
    await workspace.fs.createDirectory(folder);
  });
  afterEach(async () => {
    await closeAll();
    while (undoSteps.length > 0) await undoSteps.pop()();
    await workspace.fs.delete(folder, { recursive: true });
  });
}

export function afterTest(undo) {
  undoSteps.push(undo);
}

export async function closeAll() {
  await eventually(async () => {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    assert.isEmpty(window.tabGroups.all.flatMap(({ tabs }) => tabs));
  });
}

export async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export function uriOf(name: string) {
  return vscode.Uri.joinPath(folder, name);
}

export async function write(name: string, content: string | number[] | Uint8Array) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  await workspace.fs.writeFile(uriOf(name), Uint8Array.from(bytes));
  return uriOf(name);
}

export async function open(name: string, content: string | number[], encoding?: string) {
  const document = await workspace.openTextDocument(await write(name, content), { encoding });
  const editor = await window.showTextDocument(document, { preview: false });
  await eventually(() => assert.equal(window.activeTextEditor?.document, document));
  return { document, editor, uri: document.uri };
}

export async function insert({ uri }, line: number, character: number, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(line, character), text);
  assert.isTrue(await workspace.applyEdit(edit));
}

/** The editor's own Save, since saving through the API runs no code actions. */
export async function editAndSave(document) {
  await window.showTextDocument(document);
  await insert(document, 0, 0, 'x');
  await commands.executeCommand('workbench.action.files.save');
  await eventually(() => assert.isFalse(document.isDirty));
}

/** Sets a value until the test ends. */
export async function set(
  key: string,
  value,
  { languageId = undefined, inWorkspace = false } = {},
) {
  const update = (to) =>
    workspace
      .getConfiguration(undefined, languageId && { languageId })
      .update(key, to, !inWorkspace, languageId !== undefined);
  afterTest(() => update(undefined));
  await update(value);
}

export function diagnosticsOf(uri: vscode.Uri) {
  return languages.getDiagnostics(uri).filter(({ source }) => source === 'Stringsmith');
}

/** Each as "rule line:character", counted from 0. */
export function problemsOf(uri: vscode.Uri) {
  return diagnosticsOf(uri).map(
    ({ code, range: { start } }) => `${code} ${start.line}:${start.character}`,
  );
}

export function expectProblems(uri: vscode.Uri, ...expected: string[]) {
  return eventually(() => assert.deepEqual(problemsOf(uri), expected));
}

export async function actionsAt({ uri }, line: number, character: number, kind = 'quickfix') {
  const range = new vscode.Range(line, character, line, character);
  // VS Code cancels the request when the text or its problems change meanwhile.
  const actions = await eventually(() =>
    commands.executeCommand('vscode.executeCodeActionProvider', uri, range, kind),
  );
  return actions.filter(({ command }) => command?.command.startsWith('stringsmith.'));
}

export async function titlesAt(document, line: number, character: number) {
  return (await actionsAt(document, line, character)).map(({ title }) => title);
}

export function runAction({ command }) {
  return commands.executeCommand(command.command, ...command.arguments);
}

export async function quickFix(document, line: number, character: number, title: string) {
  const actions = await actionsAt(document, line, character);
  const titles = actions.map((action) => action.title);
  assert.include(titles, title);
  await runAction(actions[titles.indexOf(title)]);
}

/** A file system in memory that holds the same text at every path. */
export function provideFiles(scheme: string, text: string, isReadonly: boolean) {
  const bytes = new TextEncoder().encode(text);
  const refuse = () => {
    throw vscode.FileSystemError.NoPermissions();
  };
  const files = {
    onDidChangeFile: new vscode.EventEmitter().event,
    watch: () => new vscode.Disposable(() => {}),
    stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
    readFile: () => bytes,
    readDirectory: () => [],
    createDirectory: refuse,
    writeFile: refuse,
    delete: refuse,
    rename: refuse,
  };
  const registration = workspace.registerFileSystemProvider(scheme, files, { isReadonly });
  afterTest(() => registration.dispose());
  return vscode.Uri.parse(`${scheme}:/note.txt`);
}

export const fixAll = () => commands.executeCommand('stringsmith.fixAll');

export const expectText = (document, text) =>
  eventually(() => assert.equal(document.getText(), text));
