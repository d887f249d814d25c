import { assert } from 'chai';
import * as vscode from 'vscode';
import { catalog } from '../../src/core/catalog';
import { after, discardEditors, markedText, openScratch, run, withSetting } from './scratch';

describe('transforms in the editor', () => {
  afterEach(discardEditors);

  it('registers every command of the manifest', async () => {
    const extension = vscode.extensions.getExtension('stringsmith.stringsmith');
    await extension.activate();
    const declared = extension.packageJSON.contributes.commands.map(({ command }) => command);
    assert.includeMembers(await vscode.commands.getCommands(), declared);
  });

  it("gives each transform's example", async () => {
    const editor = await openScratch('');
    const whole = () => new vscode.Selection(0, 0, editor.document.lineCount, 0);
    for (const { id, example } of catalog) {
      await editor.edit((builder) => builder.replace(whole(), example.input));
      editor.selection = new vscode.Selection(
        editor.document.positionAt(0),
        editor.document.positionAt(Infinity),
      );
      await run(id, example.options);
      assert.equal(editor.document.getText(), example.output, id);
    }
  });

  it('takes options from the settings of the language, unless the caller gives them', async () => {
    await withSetting(
      'case.titleStyle',
      'ap',
      async () => {
        assert.equal(
          await after('titleCase', '‹cook with rice›', { language: 'markdown' }),
          '‹Cook With Rice›',
        );
        assert.equal(await after('titleCase', '‹cook with rice›'), '‹Cook with Rice›');
        assert.equal(
          await after('titleCase', '‹cook with rice›', {
            language: 'markdown',
            options: { style: 'mla' },
          }),
          '‹Cook with Rice›',
        );
      },
      'markdown',
    );
    await withSetting('case.locale', 'tr', async () =>
      assert.equal(await after('upperCase', '‹iyi›'), '‹İYİ›'),
    );
    await withSetting('case.preserve', ['PhD'], async () =>
      assert.equal(await after('titleCase', '‹my phd›'), '‹My PhD›'),
    );
  });

  it('repeats the last transform with its options', async () => {
    await after('truncate', '‹one two three›', { options: { words: 1 } });
    assert.equal(await after('repeatLast', '‹four five›'), '‹four›');
  });

  it('runs a chain by name or by steps, as one undo step', async () => {
    const steps = ['removeAccents', 'camelCase', { id: 'truncate', options: { length: 8 } }];
    await withSetting('chains', { short: steps, wrong: 7 }, async () => {
      const editor = await openScratch('‹crème brûlée›');
      await run('runChain', { name: 'short' });
      assert.equal(markedText(editor), '‹cremeBru›');
      await vscode.commands.executeCommand('undo');
      assert.equal(editor.document.getText(), 'crème brûlée');
    });
    assert.equal(await after('runChain', '‹déjà vu›', { options: { steps } }), '‹dejaVu›');
  });

  it('changes nothing when a later step fails', async () => {
    assert.equal(
      await after('runChain', '‹a!›', { options: { steps: ['upperCase', 'decodeBase64'] } }),
      '‹a!›',
    );
  });
});
