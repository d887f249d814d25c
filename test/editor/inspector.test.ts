import { assert } from 'chai';
import * as vscode from 'vscode';
import { inspectorPage } from '../../src/editor/commands/inspector-page';
import { discardEditors, openScratch, run } from './scratch';

const words = (html) => html.replace(/<style>[^]*<\/style>/, '').replace(/(<[^>]*>|\s)+/g, ' ');

describe('Inspect Selection', () => {
  afterEach(discardEditors);

  it('opens one page beside the editor, however often it runs', async () => {
    await openScratch('‹été›');
    await run('inspect');
    await run('inspect');
    const pages = () =>
      vscode.window.tabGroups.all
        .flatMap(({ tabs }) => tabs)
        .filter(({ label }) => label === 'Inspect Selection');
    while (pages().length === 0) await new Promise((resolve) => setTimeout(resolve, 20));
    assert.deepEqual(
      pages().map(({ group }) => group.viewColumn),
      [vscode.ViewColumn.Two],
    );
  });

  it('shows counts, encodings and characters', () => {
    const page = inspectorPage('e\u0301木e', 1);
    assert.include(words(page), 'Characters 3 Code points 4 UTF-16 units 4 UTF-8 bytes 7');
    assert.include(words(page), 'Palindrome Yes');
    assert.include(words(page), 'U+0301 COMBINING ACUTE ACCENT CC 81');
    assert.match(page, /class="can">UTF-8</);
    assert.match(page, /class="cannot"[^>]*>Windows-1252</);
  });

  it("keeps the user's text as text", () => {
    assert.notMatch(inspectorPage('<\u0301img src=x>', 1), /<\u0301|<img/);
  });
});
