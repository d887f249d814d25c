// Turns a request into a job: finds the targets, and asks what the request leaves open.
import * as vscode from 'vscode';
import type { Step } from '../../core/chains';
import { findTargets, type Target } from '../../core/transforms/targets';
import type { Scope } from '../../core/transforms/declaration';
import {
  type Caret,
  caretsOf,
  checkUnchanged,
  type Snapshot,
  spanOf,
  takeSnapshot,
} from '../apply-edits';
import { plain } from '../messages';
import { answered } from '../prompts/answered';
import { askOption } from '../prompts/ask-option';
import { type Job, optionsFor, refusingAt } from './job';
import { previewed } from './preview';

/** A transform or a chain, with the options that are known so far. */
export interface Request {
  title: string;
  steps: readonly Step[];
}

/** An editor as it was when the command began. */
export interface Origin {
  editor: vscode.TextEditor;
  snapshot: Snapshot;
  carets: readonly Caret[];
}

export function originIn(editor: vscode.TextEditor): Origin {
  return { editor, snapshot: takeSnapshot(editor.document), carets: caretsOf(editor) };
}

export function requestFor(transform: Step['transform'], options: Step['options'] = {}): Request {
  return { title: transform.title, steps: [{ transform, options }] };
}

export function targetsOf(
  { snapshot, carets }: Origin,
  scope: Scope,
  lexedLength?: number,
): Target[] {
  return findTargets(
    snapshot.text,
    snapshot.document.languageId,
    carets.map(spanOf),
    scope,
    lexedLength,
  );
}

export async function plan({ title, steps }: Request, origin: Origin): Promise<Job> {
  const { snapshot } = origin;
  const targets = targetsOf(origin, steps[0]!.transform.scope);
  const complete: Step[] = [];
  for (const step of steps) complete.push(await withRequiredOptions(step));
  if (complete.length === 1 && targets.length === 1)
    complete[0] = await withChosenAlternative(complete[0]!, snapshot, targets[0]!);
  checkUnchanged(snapshot);
  return { title, steps: complete, snapshot, targets };
}

async function withRequiredOptions({ transform, options: given }: Step): Promise<Step> {
  const options = { ...given };
  for (const [name, option] of Object.entries(transform.options ?? {})) {
    if (option.required && options[name] === undefined)
      options[name] = await askOption(`${transform.title}: ${name}`, option);
  }
  return { transform, options };
}

async function withChosenAlternative(
  step: Step,
  snapshot: Snapshot,
  target: Target,
): Promise<Step> {
  const { transform } = step;
  const { document, text } = snapshot;
  if (!transform.alternatives) return step;
  const options = optionsFor(step, document);
  const alternatives = refusingAt(
    document,
    (offset) => target.start + offset,
    () => transform.alternatives!(text.slice(target.start, target.end), options),
  );
  if (alternatives.length < 2) return step;
  const items = alternatives.map(({ label, options }) => {
    const chosen = { transform, options: { ...step.options, ...options } };
    return {
      label: plain(previewed([chosen], snapshot, target) ?? label),
      description: plain(label),
      chosen,
    };
  });
  const prompt = vscode.window.showQuickPick(items, {
    title: transform.title,
    placeHolder: 'There are several plausible results. The likeliest is first.',
    matchOnDescription: true,
  });
  return (await answered(prompt)).chosen;
}
