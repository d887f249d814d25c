import { NAMES } from '../keywords';
import { mode } from '../lexer/grammar';
import { blockComment, lineComment, literal } from '../lexer/token-rules';
import { asCodePoint, hexEscape, spellUnits } from '../literals/forms/escapes';
import type { Dialect, Form } from '../literals/forms/form';
import { idInElement, inElement } from '../literals/forms/in-element';

const string: Form = {
  name: 'a string',
  open: '"',
  close: '"',
  escapes: { short: 'bfnrt\\"/', long: [hexEscape(/u(H{4})/, asCodePoint)], spell: spellUnits },
};

function dialect(form: Form): Omit<Dialect, 'id'> {
  return {
    name: 'JSON',
    kind: 'code',
    names: NAMES.data,
    isData: true,
    lexesCode: true,
    // Many a .json file has comments all the same.
    grammar: {
      root: mode('code', () => [literal(/"/, () => form), lineComment('//'), blockComment()]),
    },
    formOf: () => form,
    styles: [{ form: 'plain', quote: '"' }],
  };
}

export const json: Dialect = {
  ...dialect(string),
  id: 'json',
  files: '.json .ipynb .webmanifest .har .geojson .map',
  linguist: ['JSON'],
};

export const jsonInScript: Dialect = {
  ...dialect(inElement(string, 'script')),
  id: idInElement('json', 'script'),
};

export const jsonl: Dialect = { ...json, id: 'jsonl', files: '.jsonl .ndjson', linguist: [] };

export const jsonc: Dialect = {
  ...json,
  id: 'jsonc',
  aliases: 'snippets',
  fences: 'json5',
  files: `.jsonc .code-workspace .eslintrc .babelrc tsconfig.json jsconfig.json settings.json
    launch.json tasks.json keybindings.json extensions.json devcontainer.json`,
  linguist: ['JSON with Comments'],
  comments: ['//', '/*…*/'],
};
