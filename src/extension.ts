import type { ExtensionContext } from 'vscode';
import { registerCommands } from './editor/commands';
import { registerDiagnostics } from './editor/diagnostics';

export function activate(context: ExtensionContext): void {
  context.subscriptions.push(...registerCommands(context), ...registerDiagnostics());
}
