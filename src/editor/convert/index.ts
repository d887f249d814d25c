// Convert to UTF-8, for files and folders: plan, let the user look, and write.
import * as vscode from 'vscode';
import { type Planned, planConversions } from '../../core/project/conversion-plan';
import { counted } from '../../core/text/counted';
import { TransformError } from '../../core/text/transform-error';
import { activeEditor } from '../active-editor';
import { offer } from '../diagnostics/fixes/fix';
import { diskOf } from '../diagnostics/project-files';
import { showInformation, showWarning } from '../messages';
import { registerCommand } from '../register-command';
import { noteOn, offersIn } from './offers';
import { chooseReadings } from './preview';
import { replaceBytes, type Rewrite } from './replace-bytes';

const MOST_NAMED = 3;

export function registerConvert(): vscode.Disposable {
  // The Explorer passes the clicked address, and then all that are selected.
  return registerCommand('convertToUtf8', (clicked: unknown, selected: unknown) => {
    const given = [Array.isArray(selected) ? selected : clicked].flat();
    const places = given.filter((place) => place instanceof vscode.Uri);
    return convert(places.length > 0 ? places : [activeFile()]);
  });
}

function activeFile(): vscode.Uri {
  const { document } = activeEditor();
  if (document.isUntitled) throw new TransformError('This text has no file to convert yet.');
  return document.uri;
}

async function convert(places: readonly vscode.Uri[]): Promise<void> {
  const notes: string[] = [];
  const plan = await vscode.window.withProgress(
    {
      location: vscode.ProgressLocation.Notification,
      title: 'Detecting encodings',
      cancellable: true,
    },
    (_, token) => planConversions(offersIn(places, token, notes), diskOf(places[0]!)),
  );
  for (const { key, conversion } of plan)
    if (conversion.kind === 'left') notes.push(noteOn(key, conversion.reason));
  if (!plan.some(({ bytes }) => bytes))
    return void showInformation(`${nothingToConvert(plan)}${describeLeft(notes)}`);

  const done = await rewriteAll(await chooseReadings(plan), notes);
  const undo = { title: 'Undo', run: () => restore(done) };
  const message = `Converted ${counted(done.length, 'file')} to UTF-8.${describeLeft(notes)}`;
  offer(message, done.length > 0 ? [undo] : []);
}

function nothingToConvert(plan: readonly Planned<vscode.Uri>[]): string {
  const count = plan.filter(({ conversion }) => conversion.kind === 'utf8').length;
  const already = `: ${counted(count, 'file is', 'files are')} UTF-8 already`;
  return `There is nothing to convert${count > 0 ? already : ''}.`;
}

async function restore(done: readonly Rewrite[]): Promise<void> {
  const notes: string[] = [];
  const reversed = done.map(({ uri, from, to }) => ({ uri, from: to, to: from }));
  const { length } = await rewriteAll(reversed, notes);
  const show = notes.length > 0 ? showWarning : showInformation;
  void show(`Restored ${counted(length, 'file')}.${describeLeft(notes)}`);
}

/** Gives those that were written, and notes why the others were not. */
async function rewriteAll(rewrites: readonly Rewrite[], notes: string[]): Promise<Rewrite[]> {
  const done: Rewrite[] = [];
  for (const rewrite of rewrites) {
    const obstacle = await replaceBytes(rewrite).catch((error: Error) => error.message);
    if (obstacle === undefined) done.push(rewrite);
    else notes.push(noteOn(rewrite.uri, obstacle));
  }
  return done;
}

function describeLeft(notes: readonly string[]): string {
  const more = notes.length > MOST_NAMED ? `, and ${notes.length - MOST_NAMED} more` : '';
  return notes.length > 0 ? ` Left ${notes.slice(0, MOST_NAMED).join(', ')}${more}.` : '';
}
