// JSON schemas for settings and keybindings, from the declared options.
import { catalog } from '../../src/core/catalog';
import { chainsSetting } from '../../src/core/chains';
import { settings } from '../../src/core/project/settings';
import { hoverSetting } from '../../src/core/transforms/codecs/readings';
import { allOptionsOf } from '../../src/core/transforms/run';
import { commandId } from './editor-commands';

export function schemaOf({ schema, description, default: byDefault, kind, choices }) {
  return {
    ...schema,
    description,
    default: byDefault,
    examples: kind === 'text' ? choices : undefined,
  };
}

function objectSchema(options) {
  const properties = Object.entries(options).map(([name, option]) => [name, schemaOf(option)]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

const when = (key, value, properties) => ({
  if: { required: [key], properties: { [key]: { const: value } } },
  then: { properties },
});

const idSchema = {
  type: 'string',
  enum: catalog.map(({ id }) => id),
  enumDescriptions: catalog.map(({ description }) => description),
};

/** The manifest carries this one, so it leaves out the options that every transform has. */
const stepsSchema = {
  type: 'array',
  minItems: 1,
  items: {
    anyOf: [
      idSchema,
      {
        type: 'object',
        required: ['id'],
        properties: { id: { type: 'string', enum: idSchema.enum }, options: { type: 'object' } },
        additionalProperties: false,
        allOf: catalog
          .filter(({ options }) => options)
          .map(({ id, options }) =>
            when('id', id, { options: { properties: objectSchema(options).properties } }),
          ),
      },
    ],
  },
};

/** Those declared as settings, those that stand in for an option, and those declared beside their feature. */
export function allSettings() {
  const standIns = catalog
    .flatMap((transform) => Object.values(allOptionsOf(transform)))
    .filter(({ setting }) => setting);
  const chains = {
    ...chainsSetting,
    schema: { type: 'object', additionalProperties: stepsSchema },
  };
  const table = {
    ...settings,
    ...Object.fromEntries(standIns.map((option) => [option.setting, option])),
    'hover.enabled': hoverSetting,
    chains,
  };
  return Object.entries(table).map(([key, option]) => [
    key,
    { ...option, default: option.default ?? (option.item && []) },
  ]);
}

export function keybindingsSchema() {
  const name = { type: 'string', description: 'A chain in the setting stringsmith.chains.' };
  const runChain = {
    type: 'object',
    properties: { name, steps: stepsSchema },
    additionalProperties: false,
  };
  const allOf = [
    ...catalog.map((transform) =>
      when('command', commandId(transform.id), { args: objectSchema(allOptionsOf(transform)) }),
    ),
    when('command', commandId('runChain'), { args: runChain }),
  ];
  return `${JSON.stringify({ $comment: 'Written by scripts/generate/schemas.ts. Do not edit.', items: { allOf } })}\n`;
}
