// The commands, menus, keybindings, walkthrough and settings in package.json. Its other fields are kept.
import { catalog } from '../../src/core/catalog';
import { allCommands, chord, commandId } from './editor-commands';
import { allSettings, schemaOf } from './schemas';
import { walkthrough } from './walkthrough';

const SUBMENU = 'stringsmith.editorMenu';

const menuGroups = {
  '1_transforms': catalog.filter(({ key }) => key).map(({ id }) => id),
  '2_more': ['pick', 'repeatLast', 'editLiteral', 'pasteEscaped'],
  '3_checks': ['inspect', 'fixAll'],
};

/** In the editor of a literal's value, a formatter or a final line break would change the data. */
const savingAsTyped = {
  command: 'workbench.action.files.saveWithoutFormatting',
  key: 'ctrl+s',
  mac: 'cmd+s',
  when: 'resourceScheme == stringsmith-literal && editorFocus',
};

export function manifest(current) {
  const fields = JSON.parse(current);
  const contributes = {
    ...fields.contributes,
    commands: allCommands.map(({ id, title }) => ({
      command: commandId(id),
      title,
      category: 'Stringsmith',
    })),
    keybindings: allCommands
      .filter(({ key }) => key)
      .map(({ id, key }) => ({
        command: commandId(id),
        key: chord(key),
        mac: chord(key, 'cmd'),
        when: 'editorTextFocus',
      }))
      .concat(savingAsTyped),
    submenus: [{ id: SUBMENU, label: 'Stringsmith' }],
    menus: {
      'editor/context': [{ submenu: SUBMENU, group: '1_modification@9' }],
      'explorer/context': [{ command: commandId('convertToUtf8'), group: '7_modification@90' }],
      [SUBMENU]: Object.entries(menuGroups).flatMap(([group, ids]) =>
        ids.map((id, index) => ({ command: commandId(id), group: `${group}@${index + 1}` })),
      ),
    },
    walkthroughs: [walkthrough],
    configuration: {
      title: 'Stringsmith',
      properties: Object.fromEntries(
        allSettings().map(([key, option]) => [
          `stringsmith.${key}`,
          { ...schemaOf(option), scope: 'language-overridable' },
        ]),
      ),
    },
  };
  return `${JSON.stringify({ ...fields, contributes }, null, 2)}\n`;
}
