// Drives a real VS Code window, with the packaged extension installed, as a user would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { acceptRow } from './accept-row';
import { eventually, ONE_TRY, PATIENCE_MS } from './eventually';
import { prepareWindow } from './windows';

export { eventually };
export { stopWorkbench } from './windows';

const GROUP = '.editor-group-container.active';
const EDITOR = `${GROUP} .monaco-editor`;
const QUICK_INPUT = '.quick-input-widget';

/** After these the focus stays where it is, our keys are known, and the Explorer has its folders. */
const STARTUP_MARKS = [
  'code/didStartWorkbench',
  'code/didLoadExtensions',
  'code/didRegisterExplorerViews',
];

/** Opens a window on a new folder. Windows share their user settings: close one before the next. */
export async function openWorkbench(options?: Parameters<typeof prepareWindow>[0]) {
  const { page, url, folder } = await prepareWindow(options);
  return Workbench.load(page, url, folder);
}

/** Actions wait for what they need. Readers tell what is on screen now: use `eventually`. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  static async load(page: Page, url: string, folder: string) {
    page.setDefaultTimeout(PATIENCE_MS);
    // A multi-root workspace starts with the folders that VS Code remembers, at first none, and it
    // can miss the news of the real ones. By the next load it remembers them.
    for (let loads = 0; loads < 2; loads++) {
      await page.goto(url);
      for (const mark of STARTUP_MARKS) {
        await page.waitForFunction((name) => performance.getEntriesByName(name).length > 0, mark);
      }
      if (!(await page.getByText('No Folder Opened').first().isVisible())) break;
    }
    await eventually(() => page.locator('.explorer-folders-view').waitFor(ONE_TRY));
    return new Workbench(page, folder);
  }

  /** Keys as Playwright names them, with `Mod` for Ctrl or Cmd: `press('Mod+K', 'Mod+G', 't')`. */
  async press(...keys: string[]) {
    for (const key of keys) {
      const named = key.replace('Mod+', 'ControlOrMeta+').replace(/\+([A-Z])$/, '+Key$1');
      await this.page.keyboard.press(named);
    }
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  async openFile(path: string) {
    const name = path.split('/').at(-1)!;
    const editor = this.page.locator(`${EDITOR}.focused[data-uri$="/${encodeURIComponent(name)}"]`);
    await this.openAndPick('Mod+P', name, join(this.folder, path));
    await eventually(() => editor.waitFor(ONE_TRY));
  }

  /** Runs a command by its whole label in the palette, such as "Stringsmith: Title Case". */
  runCommand(label: string) {
    return this.openAndPick('F1', label, `>${label}`);
  }

  /** Closes the active editor unsaved. Until the server has answered, it would still take keys. */
  async discardEditor() {
    const editor = this.page.locator(`${EDITOR}[data-uri]`).first();
    const uri = await editor.getAttribute('data-uri');
    await this.runCommand('View: Revert and Close Editor');
    await this.page.locator(`.monaco-editor[data-uri="${uri}"]`).waitFor({ state: 'hidden' });
  }

  /** Searches the open quick pick, moves down to the row with this label, and accepts it. */
  pick(label: string, search = label) {
    return eventually(() => this.tryToPick(label, search));
  }

  /** Opens the quick fixes at the cursor, and applies the one with this title. */
  quickFix(title: string | RegExp) {
    return eventually(async () => {
      await this.press('Escape', 'Mod+.');
      await this.page.locator('.action-widget').getByText(title).first().waitFor(ONE_TRY);
      await acceptRow(this.page, '.action-widget .monaco-list-row.focused .title', title);
    });
  }

  /** A notification slides in, and is redrawn with each step of progress, so a mouse can miss it. */
  clickButton(name: string) {
    const button = this.page.getByRole('button', { name, exact: true, disabled: false });
    return eventually(() => button.dispatchEvent('click', {}, ONE_TRY));
  }

  /** The lines in view. The editor draws a space and a no-break space alike: see `savedText`. */
  async editorText() {
    const lines = await this.page
      .locator(`${EDITOR} .view-line`)
      .evaluateAll((all) => all.map((line) => [parseFloat(line.style.top), line.textContent]));
    const inOrder = lines.sort(([above], [below]) => above - below).map(([, text]) => text);
    return inOrder.join('\n').replaceAll('\u00a0', ' ');
  }

  /** Saves the active file, if it has changed, and reads it from disk, exactly. */
  async savedText() {
    const uri = await this.page.locator(`${EDITOR}[data-uri]`).first().getAttribute('data-uri');
    const savedTab = this.page.locator(`${GROUP} .tab.active:not(.dirty)`);
    // Saving an unchanged file would rewrite it, with no sign of when that is over.
    await eventually(async () => {
      if (!(await savedTab.isVisible())) await this.press('Mod+S');
      await savedTab.waitFor(ONE_TRY);
    });
    return readFileSync(fileURLToPath(`file://${new URL(uri!).pathname}`), 'utf8');
  }

  notifications() {
    return this.texts('.notification-list-item-message');
  }

  async statusBar() {
    return (await this.texts('.statusbar-item')).filter(Boolean);
  }

  /** The rows in view, each as its label, description and detail on separate lines. */
  quickPickRows() {
    return this.texts(`${QUICK_INPUT} .monaco-list-row`);
  }

  /** The messages in the Problems panel, which this opens if it is closed. */
  async problems() {
    const panel = this.page.locator('.markers-panel');
    if (!(await panel.isVisible())) {
      await this.press('Mod+Shift+M');
      await panel.waitFor();
      await this.runCommand('View: Focus Active Editor Group');
    }
    return this.texts('.markers-panel .marker-message');
  }

  screenshot(path: string) {
    return this.page.screenshot({ path });
  }

  async close() {
    // Unless the page says goodbye, the server keeps its extension host running for minutes.
    if (!this.page.isClosed()) await this.page.goto('about:blank');
    await this.page.context().close();
  }

  /** The text of each visible element that a selector matches, from the top down. */
  async texts(selector: string): Promise<string[]> {
    const found = await this.page
      .locator(`${selector} >> visible=true`)
      .evaluateAll((all) => all.map((one) => [one.getBoundingClientRect().top, one.innerText]));
    return found.sort(([above], [below]) => above - below).map(([, text]) => text.trim());
  }

  /** A quick pick closes when it loses the focus, as to an editor that opens or closes late. */
  private openAndPick(key: string, label: string, search: string) {
    let isFirstTry = true;
    return eventually(async () => {
      if (isFirstTry || !(await this.page.locator(QUICK_INPUT).isVisible())) await this.press(key);
      isFirstTry = false;
      await this.tryToPick(label, search);
    });
  }

  private async tryToPick(label: string, search: string) {
    const input = this.page.locator(`${QUICK_INPUT} .quick-input-box input`);
    const row = this.page.locator(`${QUICK_INPUT} .label-name`).getByText(label, { exact: true });
    // Filling the box again repeats the search, which finds commands that came late.
    if ((await input.inputValue(ONE_TRY)) === search) await input.fill('', ONE_TRY);
    await input.fill(search, ONE_TRY);
    await row.first().waitFor(ONE_TRY);
    await acceptRow(this.page, `${QUICK_INPUT} .monaco-list-row.focused .label-name`, label);
  }
}
