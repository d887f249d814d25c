// The JSON schema of `.stringsmith.json`, from the keys that its reader takes.
import { overrideKeys, projectKeys } from '../../src/core/project/project-file';
import { schemaOf } from './schemas';

function objectOf(keys) {
  const entries = Object.entries(keys);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, option]) => [name, schemaOf(option)])),
    required: entries.filter(([, option]) => option.required).map(([name]) => name),
    additionalProperties: false,
  };
}

export function projectSchema() {
  const schema = objectOf(projectKeys);
  schema.properties.overrides.items = objectOf(overrideKeys);
  return JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Written by scripts/generate/project-schema.ts. Do not edit.',
    title: 'Stringsmith project file',
    allowComments: true,
    allowTrailingCommas: true,
    ...schema,
  });
}
