// "Transform…": every transform with a preview. Browsing it touches nothing.
import * as vscode from 'vscode';
import { answered } from '../prompts/answered';
import { askOptions } from '../prompts/ask-options';
import { beside, deliver, inPlace, toClipboard } from './deliver';
import type { History } from './history';
import { BESIDE, COPY, OPTIONS, type PickerItem, PickerItems } from './picker-items';
import { type Origin, requestFor } from './plan';

interface Choice {
  item: PickerItem;
  button?: vscode.QuickInputButton;
}

export async function pick(origin: Origin, history: History): Promise<void> {
  const { item, button } = await answered(choose(new PickerItems(origin, history.recentIds)));
  const request = item.request!();
  if (button === OPTIONS) {
    const { transform } = request.steps[0]!;
    return deliver(requestFor(transform, await askOptions(transform)), origin, history);
  }
  return deliver(
    request,
    origin,
    history,
    button === COPY ? toClipboard : button === BESIDE ? beside : inPlace,
  );
}

function choose(items: PickerItems): Promise<Choice | undefined> {
  const picker = vscode.window.createQuickPick<PickerItem>();
  picker.placeholder = 'Search the transforms by name or by another word for them';
  picker.matchOnDescription = true;
  picker.keepScrollPosition = true;
  picker.items = items.rows;
  // VS Code ranks any match in a title above a synonym, so "tr" would lead to Truncate.
  picker.onDidChangeValue((search) => {
    const named = items.withSynonym(search);
    if (named) picker.activeItems = [named];
  });
  picker.show();
  const previews = setTimeout(() => {
    items.addPreviews();
    picker.items = [...items.rows];
  });
  return new Promise<Choice | undefined>((resolve) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve({ item: picker.selectedItems[0] }));
    picker.onDidTriggerItemButton(resolve);
    picker.onDidHide(() => resolve(undefined));
  }).finally(() => {
    clearTimeout(previews);
    picker.dispose();
  });
}
