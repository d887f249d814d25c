import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { root } from '../../scripts/paths';
import { scan, transform } from '../../src/core';

const read = (name: string) => readFileSync(join(root, 'sample', name), 'utf8');
const rulesIn = (name: string, language: string) =>
  Array.from(new Set(scan(read(name), { language }).map(({ rule }) => rule)));

describe('the sample folder', () => {
  it('has the damage that it says it has, and no other', () => {
    const everyday = ['mojibake', 'no-break-space', 'invisible'];
    assert.sameMembers(rulesIn('start-here.md', 'markdown'), everyday);
    assert.sameMembers(rulesIn('pasted.py', 'python'), [...everyday, 'lookalike']);
    assert.isEmpty(rulesIn('quiet.txt', 'plaintext'));
    assert.isEmpty(rulesIn('escapes.js', 'javascript'));
  });

  it('has lines that show each command at its best', () => {
    const lines = read('start-here.md').match(/(?<=^ {4}).+/gm);
    const ids = ['titleCase', 'capitalizeSentences', 'reverseWords', 'decodeBase64'];
    assert.deepEqual(
      ids.map((id, index) => transform(id, lines[index])),
      [
        'A Tale of Two iPhones: The View from NASA',
        'It rained. Dr. Jones stayed in, e.g. to read. Was she right?',
        'time a at step one',
        'Stringsmith',
      ],
    );
  });
});
