import * as vscode from 'vscode';
import { excerpt } from '../../core/text/quoted';
import type { Transform } from '../../core/transforms/declaration';
import { plain } from '../messages';
import { answered } from './answered';
import { askOption } from './ask-option';

interface Answers {
  options: Record<string, unknown>;
  opensBeside: boolean;
}

const RUN = { label: '$(play) Run', option: undefined };
const RUN_BESIDE = { label: '$(split-horizontal) Run into a New Editor', option: undefined };

/** Lets the user set any of a transform's optional options, until they choose Run. */
export async function askOptions({ title, options = {} }: Transform): Promise<Answers> {
  const chosen: Record<string, unknown> = {};
  const optional = Object.entries(options).filter(([, option]) => !option.required);
  for (;;) {
    const items = optional.map(([name, option]) => ({
      label: name,
      description: name in chosen ? plain(excerpt(JSON.stringify(chosen[name]))) : undefined,
      detail: plain(option.description),
      option,
    }));
    const prompt = vscode.window.showQuickPick([RUN, ...items, RUN_BESIDE], {
      title,
      placeHolder: 'Choose an option to set, or run',
    });
    const { label, option } = await answered(prompt);
    if (!option) return { options: chosen, opensBeside: label === RUN_BESIDE.label };
    chosen[label] = await askOption(`${title}: ${label}`, option);
  }
}
