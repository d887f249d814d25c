import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from './workbench';

const BY_KEY = {
  u: ['"tab\\there \\u00e9"', 'tab\there \u00e9'],
  e: ['say "hi" in C:\\new', '"say \\"hi\\" in C:\\\\new"'],
  t: ['the lord of the rings', 'The Lord of the Rings'],
  s: ['it rained. we left.', 'It rained. We left.'],
  x: ['pass\u200bword', 'password'],
  r: ['one two three', 'three two one'],
};

describe('the keyboard', () => {
  let workbench: Workbench;
  const becomes = (text: string) =>
    eventually(async () => assert.equal(await workbench.savedText(), text));

  before(async () => {
    workbench = await openWorkbench({
      files: {
        ...Object.fromEntries(Object.entries(BY_KEY).map(([key, [text]]) => [`${key}.txt`, text])),
        'palette.txt': 'war and peace',
        'menu.txt': 'first second',
        'damaged.py': 'return\u00a0total\nname = "Ren\u00c3\u00a9e"\n',
      },
    });
  });
  after(() => workbench?.close());

  it('runs a command from the palette, and undoes it in one step', async () => {
    await workbench.openFile('palette.txt');
    await workbench.press('Mod+A');
    await workbench.runCommand('Stringsmith: Title Case');
    await becomes('War and Peace');
    await workbench.press('Mod+Z');
    await becomes('war and peace');
  });

  for (const [key, [, result]] of Object.entries(BY_KEY)) {
    it(`runs the command on Ctrl+K Ctrl+G ${key}`, async () => {
      await workbench.openFile(`${key}.txt`);
      await workbench.press('Mod+A', 'Mod+K', 'Mod+G', key);
      await becomes(result);
    });
  }

  it('finds the six commands in the context submenu, and runs one', async () => {
    async function moveTo(label: string) {
      await eventually(async () => {
        await workbench.press('ArrowDown');
        assert.include(await workbench.texts('.monaco-menu .focused > a > .action-label'), label);
      });
    }
    await workbench.openFile('menu.txt');
    await workbench.press('Mod+A', 'Shift+F10');
    await workbench.page.locator('.monaco-menu').waitFor();
    await moveTo('Stringsmith');
    await workbench.press('ArrowRight');
    await eventually(async () =>
      assert.includeOrderedMembers(await workbench.texts('.monaco-submenu .action-label'), [
        'Unescape Selection',
        'Escape to Literal',
        'Title Case',
        'Capitalize Sentences',
        'Strip Invalid Characters',
        'Reverse Words',
      ]),
    );
    await moveTo('Reverse Words');
    await workbench.press('Enter');
    await becomes('second first');
  });

  it('goes to a problem, applies its quick fix, and fixes the rest', async () => {
    const problemsAre = (pattern: RegExp) =>
      eventually(async () => assert.match((await workbench.problems()).join('\n'), pattern));
    await workbench.openFile('damaged.py');
    await problemsAre(/^.*NO-BREAK SPACE.*\n.*"Ren\u00e9e".*$/);
    await workbench.press('F8');
    await workbench.quickFix(/^Replace /);
    await becomes('return total\nname = "Ren\u00c3\u00a9e"\n');
    await workbench.runCommand('Stringsmith: Fix All in File');
    await becomes('return total\nname = "Ren\u00e9e"\n');
    await problemsAre(/^$/);
  });
});

describe('Restricted Mode', () => {
  let workbench: Workbench;

  before(async () => {
    const settings = {
      'stringsmith.diagnostics.exclude': ['**'],
      'stringsmith.case.titleStyle': 'every-word',
    };
    workbench = await openWorkbench({
      restricted: true,
      files: {
        '.vscode/settings.json': JSON.stringify(settings),
        'title.txt': 'war and peace',
        'damaged.txt': 'pass\u200bword',
      },
    });
    await eventually(async () => assert.include(await workbench.statusBar(), 'Restricted Mode'));
  });
  after(() => workbench?.close());

  it("transforms text, by the folder's harmless settings", async () => {
    await workbench.openFile('title.txt');
    await workbench.press('Mod+A', 'Mod+K', 'Mod+G', 't');
    await eventually(async () => assert.equal(await workbench.savedText(), 'War And Peace'));
  });

  it('flags and fixes text that the untrusted folder would exclude', async () => {
    await workbench.openFile('damaged.txt');
    await eventually(async () => assert.match(String(await workbench.problems()), /ZERO WIDTH/));
    await workbench.runCommand('Stringsmith: Fix All in File');
    await eventually(async () => assert.equal(await workbench.savedText(), 'password'));
  });
});
