import { constants } from 'node:os';

/** Runs a script's main function. A failure is one plain message, and clean-up always happens. */
export function runScript(main: () => Promise<unknown>) {
  // A signal's default action would skip the `exit` handlers, which stop servers.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  main().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}
