import * as vscode from 'vscode';
import { plain } from '../messages';

const SLICE_MILLISECONDS = 40;
const CANCELLABLE_AFTER_MILLISECONDS = 1000;

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * Works through the items. One long item blocks the extension host, so the status bar's spinner,
 * which VS Code holds back for quick work, is asked for first. After a second, Cancel is offered.
 */
export async function withProgress<Item>(
  name: string,
  items: readonly Item[],
  work: (item: Item) => void,
): Promise<void> {
  const title = plain(name);
  let done = 0;
  const workSlice = async (): Promise<void> => {
    await pause();
    const deadline = Date.now() + SLICE_MILLISECONDS;
    while (done < items.length && Date.now() < deadline) work(items[done++]!);
  };

  await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title },
    async () => {
      const deadline = Date.now() + CANCELLABLE_AFTER_MILLISECONDS;
      while (done < items.length && Date.now() < deadline) await workSlice();
    },
  );
  if (done === items.length) return;

  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  await vscode.window.withProgress(options, async (progress, token) => {
    for (let reported = 0; done < items.length;) {
      progress.report({ increment: (100 * (done - reported)) / items.length });
      reported = done;
      await workSlice();
      if (token.isCancellationRequested) throw new vscode.CancellationError();
    }
  });
}
