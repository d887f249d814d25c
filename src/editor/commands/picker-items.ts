// The rows of "Transform…".
import * as vscode from 'vscode';
import { catalog, families } from '../../core/catalog';
import { TransformError } from '../../core/text/transform-error';
import type { Scope, Transform } from '../../core/transforms/declaration';
import type { Target } from '../../core/transforms/targets';
import { plain } from '../messages';
import { chainsFor, describeChain, namedChain } from './chains';
import { type Origin, type Request, requestFor, targetsOf } from './plan';
import { previewed, sampleOf } from './preview';

/** Beyond this offset, previews do without the lexer, which would read the document up to there. */
const LEXED_LENGTH = 200_000;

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

export class PickerItems {
  readonly rows: PickerItem[];
  private readonly targets = new Map<Scope, Target | undefined>();

  constructor(
    private readonly origin: Origin,
    recentIds: readonly string[],
  ) {
    const suited = catalog.filter((transform) => this.suits(transform));
    const recent = recentIds.flatMap((id) =>
      catalog.filter((transform) => transform.id === id && !suited.includes(transform)),
    );
    const others = (family: readonly Transform[]): Transform[] =>
      family.filter((transform) => !suited.includes(transform) && !recent.includes(transform));
    this.rows = [
      ...group('Suits the text', suited.map(transformItem)),
      ...group('Recent', recent.map(transformItem)),
      ...group('Chains', chainItems(chainsFor(origin.snapshot.document))),
      ...Object.entries(families).flatMap(([name, family]) =>
        group(name, others(family).map(transformItem)),
      ),
    ];
  }

  /** Apart from the rows themselves, since the first previews load large tables. */
  addPreviews(): void {
    for (const row of this.rows) {
      const preview = this.preview(row);
      if (preview !== undefined) row.detail = `$(arrow-small-right) ${plain(preview)}`;
    }
  }

  withSynonym(search: string): PickerItem | undefined {
    const wanted = search.trim().toLowerCase();
    return this.rows.find(({ synonyms }) =>
      synonyms?.some((word) => word.toLowerCase() === wanted),
    );
  }

  private preview(row: PickerItem): string | undefined {
    try {
      const steps = row.request?.().steps;
      const target = steps && this.target(steps[0]!.transform.scope);
      return target && previewed(steps, this.origin.snapshot, target);
    } catch (error) {
      if (error instanceof TransformError) return undefined;
      throw error;
    }
  }

  private suits({ scope, suits }: Transform): boolean {
    const target = suits && this.target(scope);
    return (
      target !== undefined && suits!(this.origin.snapshot.text.slice(target.start, target.end))
    );
  }

  /** The start of what the primary selection gives a transform of this scope. */
  private target(scope: Scope): Target | undefined {
    if (!this.targets.has(scope)) {
      const { snapshot, carets } = this.origin;
      const [target] = targetsOf(
        { ...this.origin, carets: carets.slice(0, 1) },
        scope,
        LEXED_LENGTH,
      );
      this.targets.set(scope, target && sampleOf(snapshot.text, target));
    }
    return this.targets.get(scope);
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
