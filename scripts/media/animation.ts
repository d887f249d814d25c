// The README's animation: a still of a real VS Code for each step, under a caption.
/* global document */
import { writeFileSync } from 'node:fs';
import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from '../../test/ui/workbench';
import { type Frame, toGif } from './gif';

const FILE = `name = "Ren\u00c3\u00a9e"
total\u00a0= price\u200b_sum + 1

title = "a tale of two iPhones"
note = say "hi" in C:\\new
`;

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.fontSize': 17,
  'editor.lightbulb.enabled': 'off',
  'editor.occurrencesHighlight': 'off',
  'editor.unicodeHighlight.ambiguousCharacters': false,
  'editor.unicodeHighlight.invisibleCharacters': false,
  'window.commandCenter': false,
  'window.title': 'Stringsmith',
  'workbench.activityBar.location': 'hidden',
};

const CAPTION_STYLE = `position: fixed; z-index: 9999; left: 0; right: 0; bottom: 22px; padding: 12px;
  background: #1f2a3c; color: white; font: 19px sans-serif; text-align: center`;

async function play(workbench: Workbench, still: (caption: string, ms?: number) => Promise<void>) {
  const shows = (text: string) =>
    eventually(async () => assert.include(await workbench.editorText(), text));
  const sees = (selector: string, text: string) =>
    eventually(async () => assert.include((await workbench.texts(selector)).join(), text));

  await sees('.statusbar-item', '3 text problems');
  await workbench.page.locator('.squiggly-warning').first().waitFor();
  await still('Damaged text is flagged as you type');
  await workbench.press('F8');
  await sees('.marker-widget', 'Ren\u00e9e');
  await still('Each finding says what went wrong', 2600);
  await workbench.press('Escape');
  await workbench.runCommand('Stringsmith: Fix All in File');
  await shows('price_sum');
  await workbench.runCommand('Notifications: Clear All Notifications');
  await still('Fix All in File repairs what is safe');

  await workbench.press('Mod+End', 'ArrowUp', ...Array(7).fill('ArrowRight'), 'Shift+End');
  await still('Ctrl+K Ctrl+G, then E: Escape to Literal', 1400);
  await workbench.press('Mod+K', 'Mod+G', 'e');
  await shows('C:\\\\new');
  await still('Ctrl+K Ctrl+G, then E: Escape to Literal');

  await workbench.press(
    'Home',
    'ArrowUp',
    ...Array(9).fill('ArrowRight'),
    'Shift+End',
    'Shift+ArrowLeft',
  );
  await still('Ctrl+K Ctrl+G, then G: every transform, with a preview', 1400);
  await workbench.press('Mod+K', 'Mod+G', 'g');
  await sees('.quick-input-widget .monaco-list-row', 'iPhones');
  await workbench.type('case');
  await sees('.quick-input-widget .monaco-list-row.focused', 'Case');
  await still('Ctrl+K Ctrl+G, then G: every transform, with a preview', 3000);
  await workbench.pick('Title Case');
  await shows('A Tale of Two iPhones');
  await still('Title Case leaves names as they are', 2600);
}

export async function recordAnimation(path: string) {
  const size = { width: 820, height: 400 };
  const workbench = await openWorkbench({ files: { 'order.py': FILE }, settings: SETTINGS, size });
  await workbench.openFile('order.py');
  await workbench.press('Mod+B');
  const caption = await workbench.page.evaluateHandle((style) => {
    const element = document.body.appendChild(document.createElement('div'));
    element.style.cssText = style;
    return element;
  }, CAPTION_STYLE);

  const frames: Frame[] = [];
  await play(workbench, async (text, milliseconds = 2000) => {
    await caption.evaluate((element, words) => (element.textContent = words), text);
    frames.push({ png: await workbench.page.screenshot({ animations: 'disabled' }), milliseconds });
  });
  await workbench.close();
  writeFileSync(path, toGif(frames));
}
