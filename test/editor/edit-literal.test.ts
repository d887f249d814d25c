import { assert } from 'chai';
import * as vscode from 'vscode';
import { discardEditors, openScratch, run } from './scratch';

const { commands, window, workspace } = vscode;
const raw = String.raw;

async function editAtCursor() {
  await run('editLiteral');
  const editor = await until(() => window.activeTextEditor);
  assert.equal(editor.document.uri.scheme, 'stringsmith-literal');
  return editor;
}

async function opened(marked, language = 'javascript') {
  const source = await openScratch(marked, language);
  return { source: source.document, value: (await editAtCursor()).document };
}

async function replace(document, old, text) {
  const start = document.getText().indexOf(old);
  assert.isAtLeast(start, 0);
  const edit = new vscode.WorkspaceEdit();
  const range = new vscode.Range(
    document.positionAt(start),
    document.positionAt(start + old.length),
  );
  edit.replace(document.uri, range, text);
  assert.isTrue(await workspace.applyEdit(edit));
}

async function save(value, old, text) {
  await replace(value, old, text);
  return value.save();
}

async function until(read) {
  for (let tries = 0; tries < 200 && !read(); tries++)
    await new Promise((done) => setTimeout(done, 50));
  assert.isOk(read());
  return read();
}

async function withFileSettings(settings, work) {
  const update = async (isSet) => {
    for (const [key, value] of Object.entries(settings))
      await workspace.getConfiguration('files').update(key, isSet ? value : undefined, true);
  };
  await update(true);
  try {
    await work();
  } finally {
    await update(false);
  }
}

async function openFile(name, text) {
  const uri = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  await workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  const editor = await window.showTextDocument(uri, {
    viewColumn: 1,
    selection: new vscode.Range(0, 1, 0, 1),
  });
  return editor.document;
}

describe('Edit Literal', () => {
  afterEach(discardEditors);

  it('opens the value beside the file, focused, with the cursor where it was', async () => {
    await openScratch(raw`f("a\n\u00e9|b")`, 'javascript');
    const { document, viewColumn, selection } = await editAtCursor();
    assert.equal(document.getText(), 'a\néb');
    assert.equal(viewColumn, 2);
    assert.isTrue(selection.active.isEqual(new vscode.Position(1, 1)));
  });

  it('highlights JSON, SQL, HTML and XML', async () => {
    const values = {
      json: '[1]',
      sql: 'SELECT a FROM b',
      html: '<p>a</p>',
      xml: '<x>a</x>',
      plaintext: 'a',
    };
    for (const [language, text] of Object.entries(values)) {
      assert.equal((await opened(`'|${text}'`)).value.languageId, language);
      await discardEditors();
    }
  });

  it('writes back as one undo step, and keeps the escapes and interpolations', async () => {
    const before = 'f(`|caf\\u00e9\n${a}\\t.\nend`)';
    const { source, value } = await opened(before);
    await replace(value, 'caf', '`Le` caf');
    assert.isTrue(await save(value, 'end', 'the\nend'));
    assert.isFalse(value.isDirty);
    assert.equal(source.getText(), 'f(`\\`Le\\` caf\\u00e9\n${a}\\t.\nthe\nend`)');
    await window.showTextDocument(source, 1);
    await commands.executeCommand('undo');
    assert.equal(source.getText(), before.replace('|', ''));
  });

  it('changes no byte for an unchanged value, also with mixed line breaks', async () => {
    const { source, value } = await opened(raw`"|a\r\nb\nc\rd\0\ufeff"`);
    const { version } = source;
    await replace(value, 'a', 'x');
    assert.isTrue(await save(value, 'x', 'a'));
    assert.equal(source.version, version);
    assert.isTrue(await save(value, 'b', 'B'));
    assert.equal(source.getText(), raw`"a\r\nB\nc\rd\0\ufeff"`);
  });

  it('shows the new value after an escape was changed into a character that it can hold', async () => {
    const { source, value } = await opened(raw`"|a\x00"`, 'python');
    assert.isTrue(await save(value, '00', '01'));
    await until(() => value.getText() === 'a\x01');
    assert.isTrue(await save(value, 'a', 'b'));
    assert.equal(source.getText(), raw`"b\x01"`);
  });

  it('follows the literal while the file is edited elsewhere, and saves again', async () => {
    const { source, value } = await opened('f("a", "|a");\n');
    await replace(source, 'f(', '// "a"\ng(1,\n  ');
    await replace(source, ');', ', "a");');
    assert.isTrue(await save(value, 'a', 'b'));
    await (
      await window.showTextDocument(source, 1)
    ).edit((builder) => builder.setEndOfLine(vscode.EndOfLine.CRLF));
    assert.isTrue(await save(value, 'b', 'c'));
    assert.equal(source.getText(), '// "a"\r\ng(1,\r\n  "a", "c", "a");\r\n');
  });

  it('finds the literal again after the whole file is replaced', async () => {
    const { source, value } = await opened('f("|one");');
    await replace(source, 'f("one");', '\nf(\n  "one"\n);');
    assert.isTrue(await save(value, 'one', 'two'));
    assert.equal(source.getText(), '\nf(\n  "two"\n);');
  });

  it('keeps the edited text if the literal was changed, until that is undone', async () => {
    const { source, value } = await opened('f("|one");');
    await replace(source, 'one', 'once');
    assert.isFalse(await save(value, 'one', 'mine'));
    assert.deepEqual(
      [value.isDirty, value.getText(), source.getText()],
      [true, 'mine', 'f("once");'],
    );
    await replace(source, 'once', 'one');
    assert.isTrue(await value.save());
    assert.equal(source.getText(), 'f("mine");');
  });

  it('does not write to a twin that took the place of a removed literal', async () => {
    const { source, value } = await opened('"|a";\n"a";\n');
    await replace(source, '"a";\n', '');
    assert.isFalse(await save(value, 'a', 'b'));
    assert.equal(source.getText(), '"a";\n');
  });

  it('keeps the edited text if the file was closed, until it is opened again', async () => {
    const { uri } = await openFile('closed.json', '"one"');
    const value = (await editAtCursor()).document;
    await window.tabGroups.close(window.tabGroups.all[0].activeTab, true);
    assert.isFalse(await save(value, 'one', 'mine'));
    assert.deepEqual([value.isDirty, value.getText()], [true, 'mine']);
    const { document } = await window.showTextDocument(uri);
    assert.equal(document.getText(), '"one"');
    assert.isTrue(await value.save());
    assert.equal(document.getText(), '"mine"');
    await workspace.fs.delete(uri);
  });

  it('takes a form that can hold the text, or keeps the text', async () => {
    const go = await opened('f(`|a`)', 'go');
    assert.isTrue(await save(go.value, 'a', '`a`'));
    assert.isTrue(await save(go.value, 'a', 'b'));
    assert.equal(go.source.getText(), 'f("`b`")');
    const rust = await opened('f(r"|a")', 'rust');
    assert.isTrue(await save(rust.value, 'a', '"a'));
    assert.isTrue(await save(rust.value, 'a', 'b'));
    assert.equal(rust.source.getText(), 'f(r#""b"#)');
    const java = await opened("'|a'", 'java');
    assert.isFalse(await save(java.value, 'a', 'ab'));
    assert.deepEqual([java.value.isDirty, java.source.getText()], [true, "'a'"]);
  });

  it('nests: JSON in a string in JSON', async () => {
    const nest = (word) =>
      JSON.stringify({ a: JSON.stringify({ b: JSON.stringify({ c: word }) }) });
    const { source, value: middle } = await opened(nest('old').replace('old', '|old'), 'json');
    const inner = (await editAtCursor()).document;
    assert.deepEqual([inner.getText(), inner.languageId], ['{"c":"old"}', 'json']);
    assert.isTrue(await save(inner, 'old', 'new'));
    assert.isTrue(await middle.save());
    assert.equal(source.getText(), nest('new'));
  });

  it('has one editor for a literal, and keeps two literals apart', async () => {
    const { source, value: first } = await opened('f("|a", "b")');
    const at = async (column) => {
      await window.showTextDocument(source, {
        viewColumn: 1,
        selection: new vscode.Range(0, column, 0, column),
      });
      return (await editAtCursor()).document;
    };
    assert.equal(await at(3), first);
    const second = await at(8);
    assert.isTrue(await save(first, 'a', 'longer'));
    assert.isTrue(await save(second, 'b', 'c'));
    assert.equal(source.getText(), 'f("longer", "c")');
  });

  it('outlasts a change of its language', async () => {
    const { source, value } = await opened('"|a"');
    const changed = await vscode.languages.setTextDocumentLanguage(value, 'markdown');
    assert.isTrue(await save(changed, 'a', 'b'));
    assert.equal(source.getText(), '"b"');
  });

  it('is not misled by the settings for files', async () => {
    const settings = {
      insertFinalNewline: true,
      trimTrailingWhitespace: true,
      encoding: 'windows1252',
      eol: '\r\n',
    };
    await withFileSettings(settings, async () => {
      const { source, value } = await opened('"|木 a: "');
      assert.equal(value.getText(), '木 a: ');
      assert.isTrue(await save(value, 'a', 'é\nb'));
      assert.equal(source.getText(), '"木 é\\nb: "');
      await until(() => /b: $/.test(value.getText()));
    });
  });

  it('leaves no file on disk', async () => {
    const folder = workspace.workspaceFolders[0].uri;
    const source = await openFile('kept.json', '"one"');
    const before = await workspace.fs.readDirectory(folder);
    assert.isTrue(await save((await editAtCursor()).document, 'one', 'two'));
    assert.equal(source.getText(), '"two"');
    assert.sameDeepMembers(await workspace.fs.readDirectory(folder), before);
    await discardEditors();
    await workspace.fs.delete(source.uri);
  });

  it('is a code action in a literal, and opens nothing elsewhere', async () => {
    const { document } = await openScratch('|f("a")', 'python');
    const actionsAt = async (column) =>
      commands.executeCommand(
        'vscode.executeCodeActionProvider',
        document.uri,
        new vscode.Range(0, column, 0, column),
        'refactor',
      );
    assert.isEmpty(await actionsAt(0));
    await run('editLiteral');
    assert.equal(window.activeTextEditor.document, document);
    const [{ title, command }] = await actionsAt(3);
    assert.equal(title, 'Edit Literal');
    await commands.executeCommand(command.command, ...command.arguments);
    assert.equal(window.activeTextEditor.document.getText(), 'a');
  });
});
