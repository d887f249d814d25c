// The reference pages for commands and settings.
import { families } from '../../src/core/catalog';
import { commonOptions } from '../../src/core/transforms/run';
import { chord, commandId, otherCommands } from './editor-commands';
import { allSettings } from './schemas';

const SCOPES = {
  literal: 'the literal at the cursor, or else the line',
  'literal-content': 'the content of the literal at the cursor, or else the line',
  word: 'the word at the cursor',
  line: 'the line',
  lines: 'the paragraph, or with several cursors their lines',
  paragraph: 'the paragraph',
  'prose-line': 'the line, or in a literal its text',
  'prose-paragraph': 'the paragraph, or in a literal its text',
};
const KINDS = {
  flag: 'boolean',
  integer: 'integer',
  text: 'text',
  pairs: 'list of `[from, to]`',
  object: 'object',
};
const VISIBLE = { '\t': '⇥', '\n': '⏎', '\r': '␍' };

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
const json = (value) => code(JSON.stringify(value));
const prose = (text) => text.replace(/[\\`*_<[&]/g, '\\$&');
const keys = (key) => code(chord(key).replace(/\b\w/g, (letter) => letter.toUpperCase()));

/** Makes what cannot be seen visible, and keeps the page itself free of it. */
function shown(text) {
  const unseen = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\ufffd]/gu;
  const number = (character) =>
    character.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(unseen, (character) => VISIBLE[character] ?? `⟨U+${number(character)}⟩`);
}

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

function typeOf({ kind, choices, item }) {
  if (item) return `list of ${typeOf(item)}`;
  return kind === 'choice'
    ? choices.map((name) => (/^\w/.test(name) ? code(name) : json(name))).join(', ')
    : KINDS[kind];
}

function optionTable(heading, options) {
  const defaultOf = (option) => {
    if (option.required) return 'required';
    if (option.setting && heading === 'Option') return `the setting ${code(option.setting)}`;
    return option.default === undefined ? '' : json(option.default);
  };
  const rows = options.map(([name, option]) => [
    code(name),
    typeOf(option),
    defaultOf(option),
    prose(option.description),
  ]);
  return table([heading, 'Value', 'Default', 'Meaning'], rows);
}

function section({ id, title, description, key, scope, options, example }) {
  return [
    `### ${title}`,
    `${code(commandId(id))}${key ? `, ${keys(key)}` : ''}. ${prose(description)} With nothing selected it takes ${SCOPES[scope]}.`,
    options && optionTable('Option', Object.entries(options)),
    example.options && `With ${json(example.options)}:`,
    ['```text', `Before  ${shown(example.input)}`, `After   ${shown(example.output)}`, '```'].join(
      '\n',
    ),
  ];
}

/** Rewrites what stands between the page's markers. */
function between(page, blocks) {
  const body = blocks.flat(2).filter(Boolean).join('\n\n');
  return page.replace(
    /(<!-- Written by scripts\/generate\/reference.ts -->)[^]*(<!-- End -->)/,
    (_, start, end) => `${start}\n\n${body}\n\n${end}`,
  );
}

export function commandsPage(current) {
  return between(current, [
    '## Options of every transform',
    optionTable('Option', Object.entries(commonOptions)),
    '## Other commands',
    table(
      ['Command', 'Id', 'Keys', 'What it does'],
      otherCommands.map(({ id, title, key, description }) => [
        title,
        code(commandId(id)),
        key ? keys(key) : '',
        description,
      ]),
    ),
    ...Object.entries(families).map(([name, transforms]) => [
      `## ${name}`,
      ...transforms.map(section),
    ]),
  ]);
}

export function settingsPage(current) {
  return between(current, [optionTable('Setting', allSettings())]);
}
