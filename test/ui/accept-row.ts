// A list can change, or close, between a look at it and the next key. Enter would then accept
// another row, or reach the document. So the page itself checks the row as the key arrives.
/* global addEventListener, document */
import { assert } from 'chai';
import type { Page } from 'playwright-core';

/** More than any list that a test searches has left. */
const MOST_ROWS = 50;

/** Presses a key, which reaches the workbench only while the focused row's label matches. */
async function pressIf(page: Page, key: string, focusedLabel: string, wanted: RegExp) {
  const outcome = await page.evaluateHandle(
    ([selector, pattern]) => {
      const seen = { passed: false };
      addEventListener(
        'keydown',
        (event) => {
          const label = document.querySelector(selector);
          seen.passed = Boolean(label?.checkVisibility() && pattern.test(label.innerText.trim()));
          if (seen.passed) return;
          event.preventDefault();
          event.stopImmediatePropagation();
        },
        { capture: true, once: true },
      );
      return seen;
    },
    [focusedLabel, wanted] as const,
  );
  await page.keyboard.press(key);
  return outcome.evaluate(({ passed }) => passed);
}

/** Moves down to the row with this label, and accepts it. Throws if it has accepted nothing. */
export async function acceptRow(page: Page, focusedLabel: string, label: string | RegExp) {
  const wanted =
    typeof label === 'string' ? new RegExp(`^${label.replace(/[^\w\s]/g, '\\$&')}$`) : label;
  for (let row = 0; row < MOST_ROWS; row++) {
    if (await pressIf(page, 'Enter', focusedLabel, wanted)) return;
    if (!(await pressIf(page, 'ArrowDown', focusedLabel, /^/))) break;
  }
  assert.fail(`No row is labelled ${label}.`);
}
