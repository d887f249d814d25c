import { setTimeout as sleep } from 'node:timers/promises';
import { photographWindow } from './windows';

export const PATIENCE_MS = 60_000;

/** How long to wait for the effect of a key, where pressing it again does no harm. */
export const ONE_TRY = { timeout: 5000 };

/** Tries `check` until it stops throwing. Fails with its last error, and a picture of the window. */
export async function eventually<Value>(check: () => Value | Promise<Value>) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        const picture = await photographWindow().catch(() => undefined);
        if (picture) console.error(`${error.message}\nThe window at that moment: ${picture}`);
        throw error;
      }
      await sleep(100);
    }
  }
}
