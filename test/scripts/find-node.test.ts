import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { assert } from 'chai';
import { findNode } from '../../scripts/hosts/find-node';
import { temporaryFolder } from '../../scripts/paths';

function folderWithNode(version) {
  const folder = temporaryFolder('node');
  writeFileSync(join(folder, 'node'), `#!/bin/sh\necho ${version}\n`, { mode: 0o755 });
  return folder;
}

describe('finding a Node for the VS Code server', () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  it('looks past other versions on PATH', () => {
    const folders = ['v90.1.0', 'v9.0.0'].map(folderWithNode);
    assert.equal(findNode('9', { PATH: folders.join(delimiter) }), join(folders[1], 'node'));
  });

  it('takes the one that is named, and no other', () => {
    const PATH = folderWithNode('v9.0.0');
    const [right, wrong] = ['v9.1.0', 'v8.0.0'].map((it) => join(folderWithNode(it), 'node'));
    assert.equal(findNode('9', { PATH, STRINGSMITH_NODE: right }), right);
    assert.throws(() => findNode('9', { PATH, STRINGSMITH_NODE: wrong }), /which is v8\.0\.0/);
    assert.throws(() => findNode('9', { STRINGSMITH_NODE: `${wrong}x` }), /not a working Node/);
  });

  it('says what to do when there is none', () => {
    assert.throws(() => findNode('9', {}), /needs Node 9\. .*PATH.*STRINGSMITH_NODE/);
  });
});
