// Filtering and extracting into a new editor, which leaves the file as it is.
import { beside, deliver } from './deliver';
import type { History } from './history';
import type { Origin, Request } from './plan';

/** Since nothing can be lost, this takes the whole file when nothing is selected. */
export async function deliverToNewEditor(
  request: Request,
  origin: Origin,
  history: History,
): Promise<void> {
  const hasSelection = origin.carets.some(({ anchor, active }) => anchor !== active);
  const carets = hasSelection
    ? origin.carets
    : [{ anchor: 0, active: origin.snapshot.text.length }];
  await deliver(request, { ...origin, carets }, history, async (source, outcome) => {
    const edits = outcome.edits.filter(({ text }) => text !== '');
    return edits.length > 0 ? beside(source, { ...outcome, edits }) : undefined;
  });
  history.wentToNewEditor = true;
}
