// Drives a real VS Code window, with the packaged extension installed, as a user would.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { assert } from 'chai';
import type { Page } from 'playwright-core';
import { packageExtension } from '../../scripts/build/vsix';
import { launchBrowser } from '../../scripts/hosts/browser';
import { startServer } from '../../scripts/hosts/server';
import { writeUserSettings } from '../../scripts/hosts/user-settings';
import { temporaryFolder } from '../../scripts/paths';

const PATIENCE_MS = 60_000;
const THEMES = { dark: 'Default Dark Modern', light: 'Default Light Modern' };
const EDITOR = '.editor-group-container.active .monaco-editor';
const QUICK_INPUT = '.quick-input-widget';

let shared: ReturnType<typeof startShared> | undefined;

async function startShared() {
  const vsix = await packageExtension(temporaryFolder('vsix'));
  const server = await startServer({ version: process.env.STRINGSMITH_VSCODE_VERSION, vsix });
  try {
    return { server, browser: await launchBrowser() };
  } catch (error) {
    server.stop();
    throw error;
  }
}

/** Ends the server and the browser that all windows share. Under mocha it is called for you. */
export async function stopWorkbench() {
  const started = await shared?.catch(() => undefined);
  shared = undefined;
  await started?.browser.close();
  started?.server.stop();
}
globalThis.after?.(stopWorkbench);

/** Tries `check` until it stops throwing, and fails with its last error. */
export async function eventually<Value>(check: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

/** Opens a window on a new folder. Windows share their user settings: close one before the next. */
export async function openWorkbench({
  files = {} as Record<string, string | Uint8Array>,
  settings = {},
  keybindings = [] as object[],
  theme = 'dark' as keyof typeof THEMES,
  restricted = false,
  size = { width: 1200, height: 750 },
  scale = 1,
} = {}) {
  const { server, browser } = await (shared ??= startShared());
  const folder = join(temporaryFolder('window'), 'workspace');
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const ownSettings = {
    'editor.minimap.enabled': false,
    'security.workspace.trust.enabled': restricted,
    'workbench.colorTheme': THEMES[theme],
    'workbench.welcomePage.walkthroughs.openOnInstall': false,
  };
  writeUserSettings(server.userData, { ...ownSettings, ...settings }, keybindings);

  const page = await browser.newPage({
    viewport: size,
    deviceScaleFactor: scale,
    colorScheme: theme,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  return Workbench.load(page, server.urlOf(folder), folder);
}

/** Actions wait for what they need. Readers tell what is on screen now: use `eventually`. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
  ) {}

  static async load(page: Page, url: string, folder: string) {
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(url);
    // From this mark on, the extensions' commands and keys are known.
    await page.waitForFunction("performance.getEntriesByName('code/didLoadExtensions').length > 0");
    await page.locator('.explorer-folders-view').waitFor();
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
    await this.press('Mod+P');
    await this.pick(name, join(this.folder, path));
    await this.page
      .locator(`${EDITOR}.focused[data-uri$="/${encodeURIComponent(name)}"]`)
      .waitFor();
  }

  /** Runs a command by its whole label in the palette, such as "Stringsmith: Title Case". */
  async runCommand(label: string) {
    await this.press('F1');
    await this.pick(label, `>${label}`);
  }

  /** Searches the open quick pick, moves down to the row with this label, and accepts it. */
  async pick(label: string, search = label) {
    const input = this.page.locator(`${QUICK_INPUT} .quick-input-box input`);
    await eventually(async () => {
      // Filling the box again repeats the search, which finds commands that came late.
      if (!(await this.texts(`${QUICK_INPUT} .label-name`)).includes(label)) await input.fill('');
      await input.fill(search);
      await this.page
        .locator(`${QUICK_INPUT} .label-name`)
        .getByText(label, { exact: true })
        .first()
        .waitFor({ timeout: 5000 });
    });
    await this.acceptRow(`${QUICK_INPUT} .monaco-list-row.focused .label-name`, label);
  }

  /** Opens the quick fixes at the cursor, and applies the one with this title. */
  async quickFix(title: string | RegExp) {
    await eventually(async () => {
      await this.press('Escape', 'Mod+.');
      await this.page.locator('.action-widget').getByText(title).first().waitFor({ timeout: 5000 });
    });
    await this.acceptRow('.action-widget .monaco-list-row.focused .title', title);
  }

  /** The lines in view. The editor draws a space and a no-break space alike: see `savedText`. */
  async editorText() {
    const lines = await this.page
      .locator(`${EDITOR} .view-line`)
      .evaluateAll((all) => all.map((line) => [parseFloat(line.style.top), line.textContent]));
    const inOrder = lines.sort(([above], [below]) => above - below).map(([, text]) => text);
    return inOrder.join('\n').replaceAll('\u00a0', ' ');
  }

  /** Saves the active file and reads it from disk, exactly. */
  async savedText() {
    const uri = await this.page.locator(`${EDITOR}[data-uri]`).first().getAttribute('data-uri');
    const savedTab = this.page.locator('.editor-group-container.active .tab.active:not(.dirty)');
    // An edit that is on its way makes the file dirty again.
    await eventually(async () => {
      await this.press('Mod+S');
      await savedTab.waitFor({ timeout: 3000 });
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

  close() {
    return this.page.context().close();
  }

  /** The text of each visible element that a selector matches, from the top down. */
  async texts(selector: string): Promise<string[]> {
    const found = await this.page
      .locator(`${selector} >> visible=true`)
      .evaluateAll((all) => all.map((one) => [one.getBoundingClientRect().top, one.innerText]));
    return found.sort(([above], [below]) => above - below).map(([, text]) => text.trim());
  }

  private async acceptRow(focusedLabel: string, wanted: string | RegExp) {
    await eventually(async () => {
      const [label = ''] = await this.texts(focusedLabel);
      if (typeof wanted === 'string' ? label === wanted : wanted.test(label)) return;
      await this.press('ArrowDown');
      assert.fail(`No row is labelled ${wanted}.`);
    });
    await this.press('Enter');
  }
}
