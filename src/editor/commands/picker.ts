// "Transform…": every transform with a preview. Browsing it touches nothing.
import * as vscode from 'vscode';
import { answered } from '../prompts/answered';
import { askOptions } from '../prompts/ask-options';
import { beside, deliver, inPlace, toClipboard } from './deliver';
import type { History } from './history';
import { BESIDE, COPY, OPTIONS, type PickerItem, pickerItems, withSynonym } from './picker-items';
import { type Origin, requestFor } from './plan';

interface Choice {
  item: PickerItem;
  button?: vscode.QuickInputButton;
}

export async function pick(origin: Origin, history: History): Promise<void> {
  const { item, button } = await answered(choose(() => pickerItems(origin, history.recentIds)));
  const request = item.request!();
  if (button === OPTIONS) {
    const { transform } = request.steps[0]!;
    const { options, opensBeside } = await askOptions(transform);
    return deliver(requestFor(transform, options), origin, history, opensBeside ? beside : inPlace);
  }
  return deliver(
    request,
    origin,
    history,
    button === COPY ? toClipboard : button === BESIDE ? beside : inPlace,
  );
}

/** The box opens at once, to take what is typed. The rows come all together, and then never move. */
function choose(makeItems: () => PickerItem[]): Promise<Choice | undefined> {
  const picker = vscode.window.createQuickPick<PickerItem>();
  picker.placeholder = 'Search the transforms by name or by another word for them';
  picker.matchOnDescription = true;
  picker.busy = true;
  // VS Code ranks any match in a title above a synonym, so "tr" would lead to Truncate.
  const focusSynonym = (): void => {
    const named = withSynonym(picker.items, picker.value);
    if (named) picker.activeItems = [named];
  };
  picker.onDidChangeValue(focusSynonym);
  picker.show();
  return new Promise<Choice | undefined>((resolve, reject) => {
    picker.onDidAccept(() => picker.selectedItems[0] && resolve({ item: picker.selectedItems[0] }));
    picker.onDidTriggerItemButton(resolve);
    picker.onDidHide(() => resolve(undefined));
    new Promise((shown) => setTimeout(shown))
      .then(() => {
        picker.items = makeItems();
        picker.busy = false;
        focusSynonym();
      })
      .catch(reject);
  }).finally(() => picker.dispose());
}
