// One VS Code server, with the packaged extension installed, and one browser serve all windows.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageExtension } from '../../scripts/build/vsix';
import { launchBrowser } from '../../scripts/hosts/browser';
import { startServer } from '../../scripts/hosts/server';
import { writeUserSettings } from '../../scripts/hosts/user-settings';
import { root, temporaryFolder } from '../../scripts/paths';
import { exitOnSignals } from '../../scripts/run-script';

const THEMES = { dark: 'Default Dark Modern', light: 'Default Light Modern' };

let shared: ReturnType<typeof startShared> | undefined;

async function startShared() {
  exitOnSignals();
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

/** Saves a picture of the newest window, and returns its path. */
export async function photographWindow() {
  const page = (await shared)?.browser.contexts().at(-1)?.pages()[0];
  const path = join(root, `out/ui-failures/${Date.now()}.png`);
  return page?.screenshot({ path, timeout: 10_000 }).then(() => path);
}

/** Makes a folder with these files, and a blank page to show it in. */
export async function prepareWindow({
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
  return { page, url: server.urlOf(folder), folder };
}
