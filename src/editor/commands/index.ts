import * as vscode from 'vscode';
import { findTransform } from '../../core/catalog';
import { TransformError } from '../../core/text/transform-error';
import { isRecord } from '../../core/options/option';
import { activeEditor } from '../active-editor';
import { registerCommand } from '../register-command';
import { chainRequest } from './chains';
import { deliver } from './deliver';
import { History } from './history';
import { inspectSelection } from './inspector';
import { deliverToNewEditor } from './new-editor';
import { pasteEscaped, registerPasteProvider } from './paste';
import { pick } from './picker';
import { type Origin, originIn, requestFor } from './plan';
import { openPractice } from './practice';
import { TRANSFORM_IDS } from './transform-ids.generated';

export function registerCommands(context: vscode.ExtensionContext): vscode.Disposable[] {
  const history = new History(context.globalState);
  const command = (
    id: string,
    run: (origin: Origin, argument: unknown) => Promise<void>,
  ): vscode.Disposable =>
    registerCommand(id, (argument: unknown) => run(originIn(activeEditor()), argument));

  return [
    ...TRANSFORM_IDS.map((id) =>
      command(id, (origin, argument) =>
        deliver(requestFor(findTransform(id), optionsIn(argument)), origin, history),
      ),
    ),
    ...['filterLines', 'extractMatches'].map((id) =>
      command(`${id}ToNewEditor`, (origin, argument) =>
        deliverToNewEditor(requestFor(findTransform(id), optionsIn(argument)), origin, history),
      ),
    ),
    command('pick', (origin) => pick(origin, history)),
    command('repeatLast', (origin) => {
      if (!history.last) throw new TransformError('There is nothing to repeat yet.');
      return (history.wentToNewEditor ? deliverToNewEditor : deliver)(
        history.last,
        origin,
        history,
      );
    }),
    command('runChain', async (origin, argument) =>
      deliver(await chainRequest(optionsIn(argument), origin.editor.document), origin, history),
    ),
    command('inspect', inspectSelection),
    command('pasteEscaped', pasteEscaped),
    registerCommand('openPractice', () => openPractice(context.extensionUri)),
    registerPasteProvider(),
  ];
}

function optionsIn(argument: unknown): Record<string, unknown> {
  // A context menu passes the document's address.
  if (argument === undefined || argument === null || argument instanceof vscode.Uri) return {};
  if (!isRecord(argument)) throw new TransformError('The argument must be an object of options.');
  return argument;
}
