import { registerCommands } from './editor/commands';
import { registerDiagnostics } from './editor/diagnostics';

export function activate(context: { subscriptions: { dispose(): unknown }[] }): void {
  context.subscriptions.push(...registerCommands(), ...registerDiagnostics());
}
