import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const nodeGlobals = ['Buffer', 'process', '__dirname', '__filename', 'setImmediate'];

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
      '@typescript-eslint/no-require-imports': ['error', { allow: ['\\.generated$'] }],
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
  {
    files: ['src/core/**', 'src/editor/**'],
    rules: { 'no-restricted-globals': ['error', ...nodeGlobals] },
  },
  {
    files: ['src/core/text/on-first-use.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
