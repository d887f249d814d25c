import { assert } from 'chai';
import { packages } from '../../package-lock.json';

describe('the lock file', () => {
  it('names no registry, so that it installs from any mirror', () => {
    assert.isEmpty(Object.keys(packages).filter((name) => 'resolved' in packages[name]));
  });
});
