import * as vscode from 'vscode';
import { TransformError } from '../core/text/transform-error';
import { showError } from './messages';

/** Registers `stringsmith.<id>`. This is the one place that turns a refusal into a message. */
export function registerCommand<Args extends unknown[]>(
  id: string,
  run: (...args: Args) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(`stringsmith.${id}`, async (...args: Args) => {
    try {
      await run(...args);
    } catch (error) {
      if (error instanceof TransformError) showError(error.message);
      else if (!(error instanceof vscode.CancellationError)) throw error;
    }
  });
}
