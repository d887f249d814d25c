// Where a job's result goes: into the document, onto the clipboard, or beside the file.
import * as vscode from 'vscode';
import { counted } from '../../core/text/counted';
import { applyToEditor, lineBreakIn, lineBreakWarning } from '../apply-edits';
import { showOnce, showStatus, showWarning } from '../messages';
import type { History } from './history';
import { type Outcome, runJob } from './job';
import { type Origin, plan, type Request } from './plan';

/** A thousand cursors may each have something else to tell. */
const MOST_NOTES = 3;

/** Gives what to tell the user, if anything. */
type Destination = (origin: Origin, outcome: Outcome) => Promise<string | undefined>;

export const inPlace: Destination = async ({ editor, snapshot, carets }, { edits }) =>
  (await applyToEditor(editor, snapshot, edits, carets)) ? undefined : 'Nothing to change.';

export const toClipboard: Destination = async (origin, outcome) => {
  await vscode.env.clipboard.writeText(joined(origin, outcome));
  return 'Copied the result.';
};

export const beside: Destination = async (origin, outcome) => {
  const content = joined(origin, outcome);
  const document = await vscode.workspace.openTextDocument({
    content,
    language: origin.editor.document.languageId,
  });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
  if (document.getText() !== content) showWarning(lineBreakWarning(document));
  return undefined;
};

function joined({ editor }: Origin, { edits }: Outcome): string {
  return edits.map(({ text }) => text).join(lineBreakIn(editor.document));
}

/** The one path from a request to its result. */
export async function deliver(
  request: Request,
  origin: Origin,
  history: History,
  destination: Destination = inPlace,
): Promise<void> {
  const job = await plan(request, origin);
  const outcome = await runJob(job);
  history.record({ title: job.title, steps: job.steps });
  if (job.targets.length === 0)
    return showStatus('Nothing to change: there is no text at the cursor.');
  const left =
    outcome.escapesLeft > 0
      ? `${counted(outcome.escapesLeft, 'escape')} left as typed.`
      : undefined;
  const inPassing = [await destination(origin, outcome), left].filter((note) => note !== undefined);
  for (const [note, prominence] of [...outcome.notes].slice(0, MOST_NOTES)) {
    if (prominence === 'warning') showWarning(note);
    else if (prominence === 'once') showOnce(note);
    else inPassing.push(note);
  }
  if (inPassing.length > 0) showStatus(inPassing.join(' '));
}
