// One window for the tests of a `describe`, and short ways to set up text and read the answer.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from './workbench';

export function sharedWindow(options = {}) {
  let count = 0;
  const window = {
    workbench: undefined as unknown as Workbench,

    /** Opens a new file with all its text selected. */
    async select(text, extension = 'txt') {
      const name = `scratch-${++count}.${extension}`;
      writeFileSync(join(window.workbench.folder, name), text);
      await window.workbench.openFile(name);
      await window.workbench.press('Mod+A');
      return join(window.workbench.folder, name);
    },

    shows: (text) =>
      eventually(async () => assert.equal(await window.workbench.editorText(), text)),
    notifies: (pattern) =>
      eventually(async () =>
        assert.match((await window.workbench.notifications()).join('\n'), pattern),
      ),
    reports: (pattern) =>
      eventually(async () =>
        assert.match((await window.workbench.statusBar()).join('\n'), pattern),
      ),
    copy: (text) => window.workbench.page.evaluate((it) => navigator.clipboard.writeText(it), text),
  };
  before(async () => {
    window.workbench = await openWorkbench(options);
    // An answer shows that the extension is active.
    await window.workbench.runCommand('Stringsmith: Repeat Last');
    await window.notifies(/Open a text editor first/);
    await window.workbench.press('Escape');
  });
  afterEach(() => window.workbench.press('Escape', 'Escape'));
  after(() => window.workbench?.close());
  return window;
}
