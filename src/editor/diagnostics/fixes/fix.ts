import * as vscode from 'vscode';
import { TransformError } from '../../../core/text/transform-error';
import { plain, showInformation } from '../../messages';
import { registerCommand } from '../../register-command';

/** Something that the user can choose, as a code action, a button or a row of a list. */
export interface Fix {
  title: string;
  run(): unknown;
}

const RUN_FIX = 'stringsmith._runFix';

export const SHOW_PROBLEMS: Fix = {
  title: 'Show Problems',
  run: () => vscode.commands.executeCommand('workbench.actions.view.problems'),
};

/**
 * A code action's own edit is applied without a look at the document's version, so every fix is
 * a command instead. Its argument never leaves the extension host, and can be a function.
 */
export function toCodeAction({ title, run }: Fix, kind: vscode.CodeActionKind): vscode.CodeAction {
  const action = new vscode.CodeAction(plain(title), kind);
  action.command = { command: RUN_FIX, title: action.title, arguments: [run] };
  return action;
}

/** Shows a message with buttons, and does not wait: a notification can stay unanswered. */
export function offer(message: string, fixes: readonly Fix[]): void {
  void showInformation(message, ...fixes.map(({ title }) => title)).then((chosen) => {
    const fix = fixes.find(({ title }) => title === chosen);
    return fix && vscode.commands.executeCommand(RUN_FIX, fix.run);
  });
}

export function registerRunFix(): vscode.Disposable {
  return registerCommand('_runFix', (run: unknown) => {
    if (typeof run !== 'function') throw new TransformError('Choose a fix from the light bulb.');
    return run();
  });
}
