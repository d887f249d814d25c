import type { ExtensionContext } from 'vscode';
import { registerCommands } from './editor/commands';
import { registerConvert } from './editor/convert';
import { registerDecodedHover } from './editor/decoded-hover';
import { registerDiagnostics } from './editor/diagnostics';
import { registerLiteralEditor } from './editor/literal-editor';
import { warmUpSoon } from './editor/warm-up';

export function activate(context: ExtensionContext): void {
  context.subscriptions.push(
    ...registerCommands(context),
    ...registerDiagnostics(),
    ...registerLiteralEditor(),
    ...registerDecodedHover(),
    registerConvert(),
    warmUpSoon(),
  );
}
