// The rows of "Transform…".
import * as vscode from 'vscode';
import { catalog, families } from '../../core/catalog';
import type { Step } from '../../core/chains';
import { TransformError } from '../../core/text/transform-error';
import type { Transform } from '../../core/transforms/declaration';
import { plain } from '../messages';
import { chainsFor, describeChain, namedChain } from './chains';
import { Trials } from './picker-trials';
import { type Origin, type Request, requestFor } from './plan';

export const COPY = { iconPath: new vscode.ThemeIcon('copy'), tooltip: 'Copy the Result' };
export const BESIDE = {
  iconPath: new vscode.ThemeIcon('split-horizontal'),
  tooltip: 'Open the Result Beside the File',
};
export const OPTIONS = { iconPath: new vscode.ThemeIcon('settings'), tooltip: 'Run with Options' };

export interface PickerItem extends vscode.QuickPickItem {
  synonyms?: readonly string[];
  /** Separators have none. A wrong chain refuses only when it is chosen. */
  request?(): Request;
}

/** In their final order: the rows that would change nothing are last. */
export function pickerItems(origin: Origin, recentIds: readonly string[]): PickerItem[] {
  const trials = new Trials(origin);
  const unlisted = new Set(catalog);
  const take = (transforms: readonly Transform[]): PickerItem[] =>
    transforms.filter((transform) => unlisted.delete(transform)).map(transformItem);
  const idle: PickerItem[] = [];
  let isIdleForSure = true;

  /** A favoured row keeps its place if the rest of the selection may give it work. */
  function tried(label: string, items: PickerItem[], isFavoured: boolean): PickerItem[] {
    const useful = items.filter((item) => {
      const steps = stepsOf(item);
      if (!steps) return true;
      const { preview, changesNothing } = trials.run(steps);
      if (preview !== undefined) item.detail = `$(arrow-small-right) ${plain(preview)}`;
      const isSure = trials.seesAll(steps[0]!.transform.scope);
      if (!changesNothing || (isFavoured && !isSure)) return true;
      isIdleForSure &&= isSure;
      idle.push(item);
      return false;
    });
    return group(label, useful);
  }

  const suited = catalog.filter((transform) => trials.suits(transform)).sort(lineToolsLast);
  const recent = recentIds.flatMap((id) => catalog.filter((transform) => transform.id === id));
  return [
    ...tried('Suits the text', take(suited), true),
    ...tried('Recent', take(recent), true),
    ...tried('Chains', chainItems(chainsFor(origin.snapshot.document)), true),
    ...Object.entries(families).flatMap(([name, family]) => tried(name, take(family), false)),
    ...group(isIdleForSure ? 'Would change nothing' : 'Would not change the start', idle),
  ];
}

export function withSynonym(items: readonly PickerItem[], search: string): PickerItem | undefined {
  const wanted = search.trim().toLowerCase();
  return items.find(({ synonyms }) => synonyms?.some((word) => word.toLowerCase() === wanted));
}

/** They suit any text of several lines, so every other match says more. */
function lineToolsLast(one: Transform, other: Transform): number {
  return Number(one.scope === 'lines') - Number(other.scope === 'lines');
}

function stepsOf(item: PickerItem): readonly Step[] | undefined {
  try {
    return item.request!().steps;
  } catch (error) {
    if (error instanceof TransformError) return undefined;
    throw error;
  }
}

function group(label: string, items: PickerItem[]): PickerItem[] {
  return items.length === 0 ? [] : [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items];
}

function transformItem(transform: Transform): PickerItem {
  const hasChoices = Object.values(transform.options ?? {}).some((option) => !option.required);
  return {
    label: transform.title,
    synonyms: transform.synonyms,
    description: transform.synonyms?.join(', '),
    detail: plain(transform.description),
    buttons: hasChoices ? [OPTIONS, COPY, BESIDE] : [COPY, BESIDE],
    request: () => requestFor(transform),
  };
}

function chainItems(chains: Record<string, unknown>): PickerItem[] {
  return Object.entries(chains).map(([name, steps]) => ({
    label: plain(name),
    description: plain(describeChain(steps)),
    detail: 'A chain from your settings.',
    buttons: [COPY, BESIDE],
    request: () => namedChain(name, chains),
  }));
}
