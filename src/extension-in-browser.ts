// The web-worker host loads one script, which cannot require another. So that the package holds
// each generated table once, this entry fetches the files that the Node bundles require.
import * as vscode from 'vscode';
import { activate as activateExtension } from './extension';

/** The bundler fills this in, and turns the `require` of each into a call of `evaluateTable`. */
declare const TABLE_FILES: string[];

const tables = new Map<string, Uint8Array>();

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  await Promise.all(
    TABLE_FILES.map(async (file) => {
      const uri = vscode.Uri.joinPath(context.extensionUri, file);
      tables.set(file, await vscode.workspace.fs.readFile(uri));
    }),
  );
  activateExtension(context);
}

/** Runs a table's script, on first use, in the way that the host runs this one. */
export function evaluateTable(file: string): unknown {
  const module = { exports: {} };
  new Function('module', new TextDecoder().decode(tables.get(file)))(module);
  tables.delete(file);
  return module.exports;
}
