// Every command of the manifest: the transforms, and these.
import { catalog } from '../../src/core/catalog';

export const otherCommands = [
  {
    id: 'pick',
    title: 'Transform…',
    key: 'g',
    description: 'Lists every transform and chain, each with a preview.',
  },
  {
    id: 'repeatLast',
    title: 'Repeat Last',
    key: '.',
    description: 'Runs the last transform or chain again, with the same options.',
  },
  { id: 'runChain', title: 'Run Chain', description: 'Runs several transforms as one undo step.' },
  {
    id: 'filterLinesToNewEditor',
    title: 'Filter Lines into a New Editor',
    description: 'Opens the matching lines of the selections, or of the whole file, beside it.',
  },
  {
    id: 'extractMatchesToNewEditor',
    title: 'Extract Matches into a New Editor',
    description: 'Opens the matches in the selections, or in the whole file, beside it.',
  },
  {
    id: 'editLiteral',
    title: 'Edit Literal',
    key: 'l',
    description:
      'Opens the value of the literal at the cursor as plain text. Saving writes it back.',
  },
  {
    id: 'pasteEscaped',
    title: 'Paste Escaped',
    description: "Pastes the clipboard escaped for each cursor's literal, or as a new literal.",
  },
  {
    id: 'inspect',
    title: 'Inspect Selection',
    description: 'Shows counts, the encodings that can hold the text, and its characters.',
  },
  {
    id: 'selectInvalid',
    title: 'Select Invalid Characters',
    description: 'Puts a cursor on each character outside a set or an encoding.',
  },
  {
    id: 'fixAll',
    title: 'Fix All in File',
    description: 'Applies the safe fixes to the selections, or to the whole file.',
  },
  {
    id: 'scanWorkspace',
    title: 'Scan Workspace',
    description: 'Fills the Problems panel for files that are not open.',
  },
  {
    id: 'convertToUtf8',
    title: 'Convert to UTF-8',
    description:
      'Detects the encoding of a file, or of each file in a folder, and converts after a preview.',
  },
  {
    id: 'openPractice',
    title: 'Open the Practice Page',
    description: 'Opens some text to try the commands and fixes on.',
  },
];

export const allCommands = [...catalog, ...otherCommands];

export const commandId = (id) => `stringsmith.${id}`;

export const chord = (key, modifier = 'ctrl') => `${modifier}+k ${modifier}+g ${key}`;
