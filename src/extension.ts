import type { ExtensionContext } from 'vscode';
import { registerCommands } from './editor/commands';
import { registerDiagnostics } from './editor/diagnostics';

export function activate({ subscriptions, globalState }: ExtensionContext): void {
  subscriptions.push(...registerCommands(globalState), ...registerDiagnostics());
}
