/** Each folder of the core imports only from those before it. */
const LAYERS = ['text', 'options', 'charsets', 'languages', 'checks', 'project', 'transforms'];

const layerRules = LAYERS.map((layer, index) => ({
  name: `layer-${layer}`,
  comment: `The layers are, from the bottom: ${LAYERS.join(', ')}.`,
  from: { path: `^src/core/${layer}/` },
  to: { path: '^src/', pathNot: `^src/core/(${LAYERS.slice(0, index + 1).join('|')})/` },
}));

const rules = [
  ...layerRules,
  { name: 'no-cycle', from: {}, to: { circular: true } },
  { name: 'core-stands-alone', from: { path: '^src/core/' }, to: { path: '^src/(?!core/)' } },
  { name: 'editor-without-cli', from: { path: '^src/editor/' }, to: { path: '^src/cli/' } },
  { name: 'cli-without-editor', from: { path: '^src/cli/' }, to: { path: '^src/editor/' } },
  {
    name: 'only-node-entries-import-node',
    from: { pathNot: '^src/(cli/|extension-in-node)' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'only-editor-imports-vscode',
    from: { pathNot: '^src/(editor/|extension)' },
    to: { path: '(^|/)vscode($|/)' },
  },
  {
    name: 'every-core-folder-is-a-layer',
    from: { path: `^src/core/(?!(${LAYERS.join('|')})/)[^/]+/` },
    to: {},
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
