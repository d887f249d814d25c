import { assert } from 'chai';
import { eventually, openWorkbench, type Workbench } from './workbench';

describe('editing literals and decoding, in Restricted Mode', () => {
  let workbench: Workbench;
  const shows = (text) => eventually(async () => assert.equal(await workbench.editorText(), text));

  before(async () => {
    workbench = await openWorkbench({
      restricted: true,
      files: {
        'saved.json': '"{\\"caf\\u00e9\\":1}"',
        'changed.json': '"one"',
        'token.txt': 'Y2Fmw6kgYXUgbGFpdA%3D%3D',
        'hovered.txt': btoa('```\n[run](command:stringsmith.pick) $(bug) <b>b</b>'),
      },
      settings: { 'editor.formatOnSave': true, 'files.insertFinalNewline': true },
    });
  });
  after(() => workbench?.close());

  it('saves a value as it was typed, whatever is set to happen on saving', async () => {
    await workbench.openFile('saved.json');
    await workbench.press('Mod+K', 'Mod+G', 'l');
    await shows('{"café":1}');
    await workbench.press('End', 'ArrowLeft', '2', 'Mod+S');
    await eventually(async () =>
      assert.include((await workbench.statusBar()).join(), 'has this value'),
    );
    await workbench.runCommand('View: Close Editor');
    await shows('"{\\"caf\\u00e9\\":12}"');
  });

  it('says so when the literal was changed, and keeps the text', async () => {
    await workbench.openFile('changed.json');
    await workbench.press('ArrowRight');
    await workbench.quickFix('Edit Literal');
    await shows('one');
    await workbench.runCommand('View: Focus First Editor Group');
    await workbench.type('x');
    await workbench.runCommand('View: Focus Last Editor Group');
    await workbench.press('m', 'Mod+S');
    await eventually(async () =>
      assert.include(
        (await workbench.notifications()).join(),
        'The literal was changed in changed.json',
      ),
    );
    await shows('mone');
    await workbench.discardEditor();
  });

  it('tells which layers it peeled', async () => {
    await workbench.openFile('token.txt');
    await workbench.press('Mod+K', 'Mod+G', 'd');
    await shows('café au lait');
    assert.include((await workbench.statusBar()).join(), 'Decoded URL → Base64.');
  });

  it('draws no link but its own in the hover, and follows one', async () => {
    await workbench.openFile('hovered.txt');
    await workbench.press('Mod+K', 'Mod+I');
    await eventually(async () =>
      assert.deepEqual(await workbench.texts('.monaco-hover a[data-href]'), ['Copy', 'Replace']),
    );
    await workbench.page.locator('.monaco-hover').getByText('Replace').click();
    await shows('```\n[run](command:stringsmith.pick) $(bug) <b>b</b>');
  });
});
