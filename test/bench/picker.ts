// From the key press to the picker's search box and previews on screen, with a small and a huge selection.
import { setTimeout as sleep } from 'node:timers/promises';
import { runScript } from '../../scripts/run-script';
import { eventually, openWorkbench, stopWorkbench } from '../ui/workbench';
import { printTable } from './measure';

const RUNS = 7;
const LINE = 'const greeting = "Gr\\u00fc\\u00dfe"; // to the café &amp; back\n';
/** The extension warms its transforms up in the first seconds of a window. */
const CASES = [
  { size: '1 KB', length: 1e3, waitSeconds: 0 },
  { size: '1 KB', length: 1e3, waitSeconds: 5 },
  { size: '10 MB', length: 1e7, waitSeconds: 5 },
];

// A string, since it runs in the page. The time is taken there too, to leave the driver's delay out.
const timeUntil = (selector) => `new Promise((resolve) => {
  let pressed;
  addEventListener('keydown', () => (pressed = performance.now()), { capture: true, once: true });
  new MutationObserver((_, observer) => {
    if (!pressed || !document.querySelector('${selector}')?.offsetParent) return;
    observer.disconnect();
    resolve(performance.now() - pressed);
  }).observe(document.body, { attributes: true, childList: true, subtree: true });
})`;

async function openPicker(workbench) {
  await workbench.press('Mod+K', 'Mod+G');
  const waits = ['.quick-input-box', '.codicon-arrow-small-right'].map((selector) =>
    workbench.page.evaluate(timeUntil(`.quick-input-widget ${selector}`)),
  );
  await workbench.page.evaluate('0');
  await workbench.press('g');
  const times = await Promise.all(waits);
  await workbench.press('Escape');
  await workbench.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  return times;
}

runScript(async () => {
  const rows = [];
  for (const { size, length, waitSeconds } of CASES) {
    const files = { 'text.go': LINE.repeat(length / LINE.length) + '\u00a0' };
    const workbench = await openWorkbench({
      files,
      settings: { 'workbench.editorLargeFileConfirmation': 100 },
    });
    await workbench.openFile('text.go');
    // The finding on the last line shows that the first scan is over.
    await eventually(() => workbench.page.getByText('1 text problem').waitFor());
    await sleep(waitSeconds * 1000);
    await workbench.press('Mod+A');
    const runs = [];
    while (runs.length <= RUNS) runs.push(await openPicker(workbench));
    const [first, ...later] = runs;
    const median = (at) => later.map((run) => run[at]).sort((one, other) => one - other)[RUNS >> 1];
    rows.push({
      Selection: size,
      'Seconds after the scan': waitSeconds,
      'Search box, ms': median(0),
      'Previews, ms': median(1),
      'Search box, first time': first[0],
      'Previews, first time': first[1],
    });
    await workbench.close();
  }
  await stopWorkbench();
  printTable(`Opening the picker, median of ${RUNS}`, rows);
});
