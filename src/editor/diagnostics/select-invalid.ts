import * as vscode from 'vscode';
import {
  findInvalid,
  type Validity,
  validityOptions,
} from '../../core/transforms/cleaning/validity';
import { counted } from '../../core/text/counted';
import { lastStartingBy, type Span } from '../../core/text/edits';
import { TransformError } from '../../core/text/transform-error';
import { readOptions } from '../../core/options/option';
import { activeEditor } from '../active-editor';
import { showStatus, showWarning } from '../messages';
import { answered } from '../prompts/answered';
import { askOption } from '../prompts/ask-option';
import { registerCommand } from '../register-command';
import { selectedSpans } from './selected-spans';

const TITLE = 'Select Invalid Characters';

interface Row extends vscode.QuickPickItem {
  options?: object;
  asks?: 'allow' | 'encoding';
}

const ROWS: Row[] = [
  { label: 'ASCII', options: { preset: 'ascii' } },
  { label: 'Letters and digits', options: { preset: 'alphanumeric' } },
  { label: 'Digits', options: { preset: 'digits' } },
  { label: 'What a file name can hold', options: { preset: 'filename' } },
  { label: 'What XML can hold', options: { preset: 'xml' } },
  { label: 'What an encoding can hold…', asks: 'encoding' },
  { label: 'These characters…', description: 'such as a-z0-9_', asks: 'allow' },
  { label: 'All but controls, odd spaces and stray invisibles', options: {} },
];

export function registerSelectInvalid(): vscode.Disposable {
  return registerCommand('selectInvalid', async (argument: unknown) => {
    const editor = activeEditor();
    const isGiven =
      argument !== undefined && argument !== null && !(argument instanceof vscode.Uri);
    const given = isGiven ? argument : await askValidity();
    const validity: Validity = readOptions('selectInvalid', validityOptions, given);
    if (!vscode.window.visibleTextEditors.includes(editor))
      throw new TransformError('The editor was closed or hidden in the meantime.');
    selectInvalid(editor, validity);
  });
}

async function askValidity(): Promise<unknown> {
  const prompt = { title: TITLE, placeHolder: 'Which characters are valid?' };
  const { options, asks } = await answered(vscode.window.showQuickPick(ROWS, prompt));
  return asks ? { [asks]: await askOption(`${TITLE}: ${asks}`, validityOptions[asks]) } : options;
}

function selectInvalid(editor: vscode.TextEditor, validity: Validity): void {
  const { document } = editor;
  const spans = selectedSpans(editor);
  const isSelected = ({ start, end }: Span): boolean =>
    !spans || end <= (spans[lastStartingBy(spans, start)]?.end ?? 0);
  // Whether an invisible character has a job depends on its neighbours, selected or not.
  const invalid = findInvalid(document.getText(), validity).filter(isSelected);
  if (invalid.length === 0)
    return showStatus(`All characters in ${spans ? 'the selection' : 'this file'} are valid.`);

  const limit = vscode.workspace.getConfiguration('editor', document).get('multiCursorLimit', 1e4);
  editor.selections = invalid
    .slice(0, limit)
    .map(
      ({ start, end }) =>
        new vscode.Selection(document.positionAt(start), document.positionAt(end)),
    );
  editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  const all = counted(invalid.length, 'invalid character');
  if (invalid.length <= limit) return showStatus(`Selected ${all}.`);
  showWarning(
    `Selected the first ${limit.toLocaleString('en')} of ${all}: "editor.multiCursorLimit" allows no more.`,
  );
}
