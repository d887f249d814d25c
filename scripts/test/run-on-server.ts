import { launchBrowser } from '../hosts/browser';
import { startServer } from '../hosts/server';

/** Longer than any one test may take. When no host takes the tests, VS Code never says so. */
const SILENCE_MS = 240_000;

/** Runs a staged suite in the workbench of a VS Code server, in headless Chromium. */
export async function runOnServer({ extension, suite, folder, version, verbose }) {
  const server = await startServer({ version, forTests: true });
  const browser = await launchBrowser();
  const log: string[] = [];
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const silence = setTimeout(() => end('it stopped answering'), SILENCE_MS);
  try {
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.on('crash', () => end('the page crashed'));
    await page.exposeFunction('codeAutomationExit', end);
    await page.exposeFunction('codeAutomationLog', (_level, parts) => {
      const line = parts.join(' ');
      const progress = /\[test\] (.*)/s.exec(line)?.[1];
      log.push(line);
      if (progress) silence.refresh();
      if (progress || verbose) console.log(`  ${progress ?? line}`);
    });
    const payload = {
      extensionDevelopmentPath: server.uriOf(extension),
      extensionTestsPath: server.uriOf(suite),
    };
    await page.goto(server.urlOf(folder, payload), { timeout: 0, waitUntil: 'commit' });
    const outcome = await ended;
    if (outcome !== 0) {
      throw new Error(
        `${log.slice(-20).join('\n')}\nVS Code did not finish the tests (${outcome}).`,
      );
    }
  } finally {
    clearTimeout(silence);
    await browser.close();
    server.stop();
  }
}
