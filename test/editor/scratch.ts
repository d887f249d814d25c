// Opens text with its selections marked: `|` is a cursor, and `‹a›` or `›a‹` a selection from `‹` to `›`.
import * as vscode from 'vscode';

let count = 0;

export async function openScratch(marked, language = 'plaintext') {
  const content = marked.replace(/[|‹›]/g, '');
  // VS Code may still hold the last "Untitled-1", so each document gets a name of its own.
  const untitled = await vscode.workspace.openTextDocument(
    vscode.Uri.parse(`untitled:scratch-${++count}`),
  );
  const document = await vscode.languages.setTextDocumentLanguage(untitled, language);
  const editor = await vscode.window.showTextDocument(document);
  await editor.edit((builder) =>
    builder.setEndOfLine(vscode.EndOfLine[content.includes('\r\n') ? 'CRLF' : 'LF']),
  );
  await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), content));
  const marks = [...marked.matchAll(/[|‹›]/g)].map((match, before) => [
    match[0],
    document.positionAt(match.index - before),
  ]);
  const selections = [];
  while (marks.length > 0) {
    const [mark, here] = marks.shift();
    const [, there] = mark === '|' ? [mark, here] : marks.shift();
    selections.push(
      mark === '›' ? new vscode.Selection(there, here) : new vscode.Selection(here, there),
    );
  }
  if (selections.length > 0) editor.selections = selections;
  return editor;
}

export function markedText({ document, selections }) {
  const marks = selections
    .toSorted((one, other) => one.start.compareTo(other.start))
    .flatMap(({ isEmpty, isReversed, start, end }) =>
      isEmpty
        ? [[start, '|']]
        : [
            [start, isReversed ? '›' : '‹'],
            [end, isReversed ? '‹' : '›'],
          ],
    );
  const text = document.getText();
  let done = 0;
  return (
    marks
      .map(([position, mark]) => text.slice(done, (done = document.offsetAt(position))) + mark)
      .join('') + text.slice(done)
  );
}

export function run(id, argument?) {
  return vscode.commands.executeCommand(`stringsmith.${id}`, argument);
}

/** Gives the marked text after a command. */
export async function after(id, marked, { language = 'plaintext', options = undefined } = {}) {
  const editor = await openScratch(marked, language);
  await run(id, options);
  return markedText(editor);
}

export async function discardEditors() {
  while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

/** Runs `work` with a user setting changed, for one language if that is given. */
export async function withSetting(key, value, work, languageId?) {
  const update = (to) =>
    vscode.workspace
      .getConfiguration('stringsmith', languageId && { languageId })
      .update(key, to, vscode.ConfigurationTarget.Global, Boolean(languageId));
  await update(value);
  try {
    await work();
  } finally {
    await update(undefined);
  }
}
