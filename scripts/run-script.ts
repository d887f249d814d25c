import { constants } from 'node:os';

/** A signal's default action would skip the `exit` handlers, which stop servers. */
export function exitOnSignals() {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** Runs a script's main function. A failure is one plain message, and clean-up always happens. */
export function runScript(main: () => Promise<unknown>) {
  exitOnSignals();
  main().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}
