import type * as vscode from 'vscode';

/** A file's or folder's address, as a key that its contents' keys start with. */
export function keyOf(uri: vscode.Uri): string {
  return String(uri).replace(/\/$/, '');
}

/** Files and folders that are due to be scanned. */
export class Places {
  private readonly keys = new Set<string>();
  private readonly above = new Set<string>();

  add(uri: vscode.Uri): void {
    this.keys.add(keyOf(uri));
    for (const key of lineage(keyOf(uri))) this.above.add(key);
  }

  /** Whether this is one of them, or lies in one. */
  covers(key: string): boolean {
    return lineage(key).some((ancestor) => this.keys.has(ancestor));
  }

  /** Whether a walk has to pass here to reach all of them. */
  leadsThrough(key: string): boolean {
    return this.above.has(key) || this.covers(key);
  }
}

function lineage(key: string): string[] {
  const keys = [key];
  for (let end = key.lastIndexOf('/'); end > 0; end = key.lastIndexOf('/', end - 1))
    keys.push(key.slice(0, end));
  return keys;
}
