import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { root, temporaryFolder } from '../../scripts/paths';

/** What the fetch says on a machine whose only programs are these shell scripts. */
function failureWith(programs) {
  const [PATH, cache] = ['bin', 'cache'].map(temporaryFolder);
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const code = "require('./scripts/hosts/debian-chromium').debianChromium()";
  const { stderr } = spawnSync(process.execPath, ['--require=tsx/cjs', '--eval', code], {
    cwd: root,
    env: { PATH, STRINGSMITH_CACHE: cache },
    encoding: 'utf8',
  });
  assert.isEmpty(readdirSync(cache));
  assert.match(stderr, /^Install Chromium, Chrome or Edge, or name one in STRINGSMITH_CHROMIUM/m);
  return /^Error: [^]*/m.exec(stderr)[0];
}

describe("fetching Debian's Chromium", () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  it('says that a system has no apt', () => {
    assert.include(failureWith({}), 'this system has no apt-get');
  });

  it('passes on why apt failed', () => {
    const failing = 'echo "E: not signed" >&2; exit 100';
    assert.include(failureWith({ 'apt-get': failing }), 'apt-get failed.\nE: not signed');
  });

  it('notices a mirror that cannot be reached, which apt only warns of', () => {
    const warning = 'echo "W: Failed to fetch" >&2';
    assert.include(failureWith({ 'apt-get': warning }), 'no list of packages.\nW: Failed to fetch');
  });
});
