import { assert } from 'chai';
import { sharedWindow } from './scratch';
import { eventually } from './workbench';

describe('finding your way', () => {
  const window = sharedWindow({
    settings: { 'editor.autoClosingBrackets': 'never', 'editor.autoClosingQuotes': 'never' },
  });

  async function suggests([command, file], typed, wanted) {
    const { workbench } = window;
    await workbench.runCommand(command);
    await workbench.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor();
    await workbench.press('Mod+A');
    await workbench.page.keyboard.insertText(typed);
    await eventually(async () => {
      await workbench.press('Escape', 'Control+Space');
      await workbench.page
        .locator('.suggest-widget')
        .getByText(wanted)
        .first()
        .waitFor({ timeout: 5000 });
    });
    await workbench.discardEditor();
  }

  it('completes the options of a keybinding', () =>
    suggests(
      ['Preferences: Open Keyboard Shortcuts (JSON)', 'keybindings.json'],
      '[{ "key": "f6", "command": "stringsmith.truncate", "args": { ',
      'ellipsis',
    ));

  it('completes the ids and options of a chain', async () => {
    const settings = ['Preferences: Open Workspace Settings (JSON)', 'settings.json'];
    await suggests(settings, '{ "stringsmith.chains": { "a": ["removeAcc', 'removeAccents');
    await suggests(
      settings,
      '{ "stringsmith.chains": { "a": [{ "id": "truncate", "options": { ',
      'ellipsis',
    );
  });

  it('leads from the walkthrough to a practice page with findings', async () => {
    const { workbench } = window;
    await workbench.runCommand('Welcome: Open Walkthrough...');
    await workbench.pick('Get Started with Stringsmith');
    await workbench.page.getByText('Open the Practice Page').first().click();
    await eventually(async () => assert.match(await workbench.editorText(), /^# Practice page/));
    await eventually(async () =>
      assert.match((await workbench.problems()).join(), /café.*NO-BREAK SPACE.*ZERO WIDTH SPACE/i),
    );
    await workbench.discardEditor();
  });
});
