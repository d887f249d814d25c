// What the hover's links do. A link holds only a number, so no text of the user's is in it, and one
// that was made for an older text finds that out.
import type * as vscode from 'vscode';
import { TransformError } from '../../core/text/transform-error';
import { registerCommand } from '../register-command';

const ID = 'followHoverLink';
/** Only the hover that is showing needs its links. */
const MOST_LINKS = 60;

export const LINK_COMMAND = `stringsmith.${ID}`;

export class Links {
  private readonly actions = new Map<number, () => Promise<unknown>>();
  private count: number = 0;

  register(): vscode.Disposable {
    return registerCommand(ID, (number: number) => {
      const action = this.actions.get(number);
      if (!action) throw new TransformError('That hover is out of date. Show it again.');
      return action();
    });
  }

  /** As Markdown. */
  add(label: string, action: () => Promise<unknown>): string {
    this.actions.set(++this.count, action);
    this.actions.delete(this.count - MOST_LINKS);
    return `[${label}](command:${LINK_COMMAND}?${encodeURIComponent(`[${this.count}]`)})`;
  }
}
