import { sharedWindow } from './scratch';

// A page cannot start a paste, so in a browser Paste As reaches no extension. This sends the event
// that the desktop would, at the moment when VS Code reads the clipboard instead.
const PASTE_AS_ON_THE_DESKTOP = `navigator.clipboard.readText().then((text) => {
  navigator.clipboard.readText = async () => {
    delete navigator.clipboard.readText;
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    return '';
  };
})`;

describe('pasting', () => {
  const window = sharedWindow({ settings: { '[python]': { 'stringsmith.escape.onPaste': true } } });
  async function inLiteral(extension) {
    await window.select('x = ""', extension);
    await window.workbench.press('End', 'ArrowLeft');
    await window.copy('"C:\\new"');
  }

  it('is untouched by default', async () => {
    await inLiteral('go');
    await window.workbench.press('Mod+V');
    await window.shows('x = ""C:\\new""');
  });

  it('escapes inside a literal, and only there, where the user asked for that', async () => {
    await inLiteral('py');
    await window.workbench.press('Mod+V');
    await window.shows('x = "\\"C:\\\\new\\""');
    await window.workbench.press('Home', 'Mod+V');
    await window.shows('"C:\\new"x = "\\"C:\\\\new\\""');
  });

  it("escapes for each cursor's literal", async () => {
    await window.select('a = ""\nb = \'\'', 'py');
    await window.workbench.runCommand('Add Cursors to Line Ends');
    await window.copy('"it\'s"');
    await window.workbench.press('ArrowLeft', 'Mod+V');
    await window.shows('a = "\\"it\'s\\""\nb = \'"it\\\'s"\'');
  });

  for (const selected of ['', 'old']) {
    it(`leaves the indentation of lines that replace "${selected}", and goes on after them`, async () => {
      await window.select(`if a:\n    x = """<${selected}"""`, 'py');
      await window.workbench.press('Mod+End', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
      await window.workbench.press(...Array.from(selected, () => 'Shift+ArrowLeft'));
      await window.copy('a\\\n  b\nc');
      await window.workbench.press('Mod+V');
      await window.shows('if a:\n    x = """<a\\\\\n  b\nc"""');
      await window.workbench.type('>');
      await window.shows('if a:\n    x = """<a\\\\\n  b\nc>"""');
    });
  }

  it("says that it used C's escapes in a language without a dialect", async () => {
    await inLiteral('jl');
    await window.workbench.runCommand('Stringsmith: Paste Escaped');
    await window.notifies(/does not know how "julia" writes strings/);
  });

  it('offers escaped text in Paste As', async () => {
    await inLiteral('go');
    await window.workbench.page.evaluate(PASTE_AS_ON_THE_DESKTOP);
    await window.workbench.runCommand('Paste As...');
    await window.workbench.pick('Insert Escaped Text');
    await window.shows('x = "\\"C:\\\\new\\""');
  });
});
