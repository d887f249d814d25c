import { catalog } from '../../src/core/catalog';

export const transformIds = () => `// Written by "npm run generate". Do not edit.
// With these, the commands are registered before the transforms are loaded.
export const TRANSFORM_IDS: readonly string[] = ${JSON.stringify(catalog.map(({ id }) => id))};
`;
