// The steps of "Get Started with Stringsmith". Their pages are in media/walkthrough.
import { commandId } from './editor-commands';

const onCommands = (...ids) => ids.map((id) => `onCommand:${commandId(id)}`);
const practice = `[Open the Practice Page](command:${commandId('openPractice')})`;

const steps = [
  {
    id: 'reshape',
    title: 'Reshape text',
    description: `Select some text and choose a transform. The picker shows what each would make of it.\n${practice}`,
    completionEvents: onCommands('pick', 'titleCase', 'capitalizeSentences', 'reverseWords'),
  },
  {
    id: 'literals',
    title: 'Escape and unescape',
    description: `Write a string literal in the file's language, or read the value of one.\n${practice}`,
    completionEvents: onCommands('escapeToLiteral', 'unescape', 'pasteEscaped'),
  },
  {
    id: 'edit-literal',
    title: 'Edit a literal as plain text',
    description: `Open a literal's value with its real line breaks and no escapes. Saving writes it back.\n${practice}`,
    completionEvents: onCommands('editLiteral'),
  },
  {
    id: 'decode',
    title: 'Read anything encoded',
    description: `Rest the mouse on a token or a URL to see what it says, or decode it in place.\n${practice}`,
    completionEvents: onCommands('decode', 'followHoverLink'),
  },
  {
    id: 'damage',
    title: 'Fix damaged text',
    description: `Mojibake, no-break spaces and invisible characters get a squiggle and a quick fix.\n[Scan the Workspace](command:${commandId('scanWorkspace')})`,
    completionEvents: onCommands('fixAll', 'scanWorkspace'),
  },
  {
    id: 'chains',
    title: 'Make chains',
    description: `Name a list of transforms, and run it as one command.\n[Open the Settings](command:workbench.action.openSettings?${encodeURIComponent('["stringsmith"]')})`,
    completionEvents: ['onSettingChanged:stringsmith.chains', ...onCommands('runChain')],
  },
];

export const walkthrough = {
  id: 'start',
  title: 'Get Started with Stringsmith',
  description: 'Reshape selected text, and fix damaged text.',
  steps: steps.map((step) => ({ ...step, media: { markdown: `media/walkthrough/${step.id}.md` } })),
};
