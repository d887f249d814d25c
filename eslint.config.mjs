import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const node = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'Only src/cli may use Node.',
};
const vscode = { group: ['vscode'], message: 'Only src/editor may use the editor.' };
const outerLayers = {
  group: ['**/editor/**', '**/cli/**'],
  message: 'The core depends on no other layer.',
};
const nodeGlobals = ['Buffer', 'process', '__dirname', '__filename', 'setImmediate'];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default typescript.config(
  { ignores: ['dist', 'out', '.cache', 'sample'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Control characters and combining marks are this project's subject.
      'no-control-regex': 'off',
      'no-misleading-character-class': ['error', { allowEscape: true }],
      'no-irregular-whitespace': ['error', { skipStrings: false }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The type checker reads only the source, so here lint has to find a missing import.
    files: ['test/**', 'scripts/**'],
    languageOptions: {
      globals: { ...globals.mocha, getComputedStyle: 'readonly', Thenable: 'readonly' },
    },
    rules: { 'no-undef': 'error' },
  },
  { files: ['src/core/**'], rules: forbid(node, vscode, outerLayers) },
  { files: ['src/editor/**', 'src/extension.ts'], rules: forbid(node) },
  { files: ['src/cli/**'], rules: forbid(vscode) },
  {
    files: ['src/core/**', 'src/editor/**'],
    rules: { 'no-restricted-globals': ['error', ...nodeGlobals] },
  },
  {
    files: ['src/core/on-first-use.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
