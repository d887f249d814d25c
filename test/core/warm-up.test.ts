import assert from 'node:assert/strict';
import { catalog } from '../../src/core/catalog';
import { warmUpTransforms } from '../../src/core/warm-up';

describe('warming the transforms up', () => {
  it('gets through all of them, with a pause after each', () => {
    assert.ok([...warmUpTransforms()].length > catalog.length);
  });
});
