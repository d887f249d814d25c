import type * as vscode from 'vscode';
import type { Request } from './plan';

const RECENT_KEY = 'recentTransforms';
const MOST_RECENT = 5;

/** What was run lately. Only ids are stored: options can hold the user's text. */
export class History {
  last: Request | undefined;
  /** A repeat of such a request must leave the file alone too. */
  wentToNewEditor = false;

  constructor(private readonly store: vscode.Memento) {}

  get recentIds(): string[] {
    return this.store.get(RECENT_KEY, []);
  }

  record(request: Request): void {
    this.last = request;
    this.wentToNewEditor = false;
    if (request.steps.length > 1) return;
    const ids = new Set([request.steps[0]!.transform.id, ...this.recentIds]);
    void this.store.update(RECENT_KEY, [...ids].slice(0, MOST_RECENT));
  }
}
