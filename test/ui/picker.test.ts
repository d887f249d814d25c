import { assert } from 'chai';
import { sharedWindow } from './scratch';
import { eventually } from './workbench';

describe('the picker', () => {
  const window = sharedWindow({
    settings: { 'stringsmith.chains': { 'Variable $(zap)': ['removeAccents', 'camelCase'] } },
  });
  const firstRow = (pattern) =>
    eventually(async () =>
      assert.match((await window.workbench.quickPickRows())[0] ?? '', pattern),
    );
  async function open(text, search = '') {
    await window.select(text);
    await window.workbench.press('Mod+K', 'Mod+G', 'g');
    await firstRow(/./);
    await window.workbench.type(search);
  }
  async function pressButton(label) {
    const row = window.workbench.page.locator('.quick-input-widget .monaco-list-row').first();
    await row.hover();
    await row.getByLabel(label).click();
  }

  it('puts first what suits the text, with a preview, and leaves the file clean', async () => {
    await open('U3RyaW5nc21pdGg=');
    await firstRow(/^Decode Base64[^]*Stringsmith/);
    await window.workbench.press('ArrowDown', 'ArrowDown', 'Escape');
    await window.shows('U3RyaW5nc21pdGg=');
    assert.isEmpty(await window.workbench.texts('.tab.active.dirty'));
  });

  it('puts the line tools first for several lines, and last what would change nothing', async () => {
    await open('pear\nfig\npear');
    await firstRow(/^Sort Lines[^]*fig\\npear\\npear/);
    await open('fig\npear');
    await firstRow(/^Filter Lines/);
    assert.notMatch((await window.workbench.quickPickRows()).join('\n'), /^Sort Lines/m);
    await window.workbench.type('Sort Lines');
    await firstRow(/^Sort Lines[^]*natural order/);
  });

  it('previews no hash of a text that it has read only the start of', async () => {
    await open('abc', 'Hash');
    await firstRow(/^Hash[^]*ba7816bf/);
    await open('abc '.repeat(1000), 'Hash');
    await firstRow(/^Hash[^]*UTF-8 bytes/);
  });

  for (const [synonym, title] of Object.entries({
    slug: 'Slugify',
    tr: 'Translate Characters',
    rle: 'Group Repeats',
    nbsp: 'Strip Invalid Characters',
    uniq: 'Remove Duplicate Lines',
    dedupe: 'Remove Duplicate Lines',
    grep: 'Filter Lines',
  })) {
    it(`finds ${title} as "${synonym}"`, async () => {
      await open('a', synonym);
      await eventually(async () =>
        assert.include(
          await window.workbench.texts('.quick-input-widget .focused .label-name'),
          title,
        ),
      );
    });
  }

  it('runs the chosen transform, lists it as recent, and repeats it', async () => {
    await open('one two');
    await window.workbench.pick('Reverse Characters');
    await window.shows('owt eno');
    await open('three');
    await firstRow(/^Reverse Characters[^]*eerht/);
    await window.workbench.press('Escape', 'Mod+K', 'Mod+G', '.');
    await window.shows('eerht');
  });

  it("lists chains, and makes no icon of the user's text", async () => {
    await open('crème brûlée', 'Variable');
    await firstRow(/^Variable \$\u2060\(zap\)[^]*cremeBrulee/);
    await open('$(ZAP)', 'Lower Case');
    await firstRow(/\$\u2060\(zap\)/);
  });

  it('copies a result, or opens it beside the file', async () => {
    await open('war and peace', 'Title Case');
    await firstRow(/^Title Case/);
    await pressButton('Copy the Result');
    await window.reports(/Copied the result/);
    assert.equal(
      await window.workbench.page.evaluate('navigator.clipboard.readText()'),
      'War and Peace',
    );
    await window.shows('war and peace');

    await open('pride and joy', 'Title Case');
    await firstRow(/^Title Case/);
    await pressButton('Open the Result Beside the File');
    await window.shows('Pride and Joy');
    assert.lengthOf(await window.workbench.texts('.editor-group-container'), 2);
    await window.workbench.discardEditor();
  });

  it('filters with options into a new editor', async () => {
    await open('ok 1\nerror 2', 'Filter Lines');
    await firstRow(/^Filter Lines/);
    await pressButton('Run with Options');
    await firstRow(/^Run/);
    await window.workbench.pick('invert');
    await firstRow(/^true/);
    await window.workbench.pick('true');
    await firstRow(/^Run/);
    await window.workbench.pick('Run into a New Editor');
    await window.workbench.page.getByText('The text to look for in each line.').first().waitFor();
    await window.workbench.type('ok');
    await window.workbench.press('Enter');
    await window.shows('error 2');
    assert.lengthOf(await window.workbench.texts('.editor-group-container'), 2);
    await window.workbench.discardEditor();
  });

  it('runs a transform with optional options', async () => {
    await open('cook with rice', 'Title Case');
    await firstRow(/^Title Case/);
    await pressButton('Run with Options');
    await firstRow(/^Run/);
    await window.workbench.pick('style');
    await firstRow(/^chicago/);
    await window.workbench.pick('ap');
    await firstRow(/^Run/);
    await window.workbench.press('Enter');
    await window.shows('Cook With Rice');
  });
});
