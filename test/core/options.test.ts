import assert from 'node:assert/strict';
import { transform } from '../../src/core';
import { catalog, findTransform } from '../../src/core/catalog';
import { readSteps } from '../../src/core/chains';
import { readSettings } from '../../src/core/project/settings';
import { parseCharacterSet } from '../../src/core/text/character-set';
import { valueFromTyped } from '../../src/core/options/typed-values';

const refusal = (message) => ({ name: 'TransformError', message });

describe('options', () => {
  it('names an unknown id, an unknown option and a wrong value', () => {
    assert.throws(
      () => transform('noSuchTransform', 'x'),
      refusal(/no transform "noSuchTransform"/),
    );
    assert.throws(
      () => transform('reverseWords', 'x', { colour: 'red' }),
      refusal(/no option "colour"/),
    );
    assert.throws(
      () => transform('reverseWords', 'x', { constructor: 1 }),
      refusal(/no option "constructor"/),
    );
    assert.throws(
      () => transform('truncate', 'x', { length: '4' }),
      refusal(/"length" must be a whole number/),
    );
    assert.throws(
      () => transform('upperCase', 'x', { locale: '!' }),
      refusal(/"locale" must be a language tag/),
    );
    assert.throws(
      () => transform('splitToLines', 'x'),
      refusal('The option "separator" is required.'),
    );
  });

  it('reads typed escapes, numbers and lists', () => {
    const typed = (id, name, text) => valueFromTyped(findTransform(id).options[name], text);
    assert.equal(
      typed('splitToLines', 'separator', String.raw`\t\u00a0\u{1F375}\\n\d`),
      '\t\u00a0🍵\\n\\d',
    );
    assert.deepEqual(typed('upperCaseAt', 'positions', '1, 3'), [1, 3]);
    assert.deepEqual(typed('removeWords', 'words', 'very really'), ['very', 'really']);
    assert.deepEqual(typed('removeWords', 'words', 'sort of, very'), ['sort of', 'very']);
  });

  it('reads character sets', () => {
    const members = (spelling) =>
      [...'-abcd\u00a0🍵U+']
        .filter((each) => parseCharacterSet(spelling).has(each.codePointAt(0)))
        .join('');
    assert.equal(members('-b-c'), '-bc');
    assert.equal(members('U+00A0U+1F375a-'), '-a\u00a0🍵');
    assert.equal(members('U+0061-U+0063'), 'abc');
    assert.equal(members('U+'), 'U+');
  });

  it('gives each transform its own id, title and key', () => {
    for (const field of ['id', 'title', 'key']) {
      const values = catalog.map((each) => each[field]).filter(Boolean);
      assert.deepEqual([...new Set(values)], values);
    }
  });
});

describe('settings', () => {
  it('name a wrong value, and fall back to the default', () => {
    const stored = { 'diagnostics.rules': { invisible: 'loud' }, 'diagnostics.exclude': ['a'] };
    const messages = [];
    const settings = readSettings(
      (key) => stored[key],
      (message) => messages.push(message),
    );
    assert.deepEqual([settings['diagnostics.rules'], settings['diagnostics.exclude']], [{}, ['a']]);
    assert.match(messages.join('\n'), /^The setting "stringsmith.diagnostics.rules" .*"loud"\.$/);
  });
});

describe('chains', () => {
  it('name the step that is wrong', () => {
    assert.throws(
      () => readSteps(['upperCase', 'nope']),
      refusal('Step 2: There is no transform "nope".'),
    );
    assert.throws(
      () => readSteps([{ id: 'truncate', length: 4 }]),
      refusal(/^Step 1: A step must be/),
    );
    assert.throws(() => readSteps([]), refusal(/one or more steps/));
  });
});
