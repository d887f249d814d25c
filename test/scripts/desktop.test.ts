import { rejects } from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { assert } from 'chai';
import { getDesktop } from '../../scripts/hosts/desktop';
import { temporaryFolder } from '../../scripts/paths';

describe('finding desktop VS Code', () => {
  let requests, answer, options;
  const server = createServer((_request, response) => {
    requests++;
    answer(response);
  });

  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());
  beforeEach(() => {
    requests = 0;
    options = {
      platform: 'linux',
      downloads: `http://127.0.0.1:${server.address().port}/`,
      cachePath: temporaryFolder('cache'),
    };
  });

  it('takes the executable that is named', async () => {
    const env = { STRINGSMITH_DESKTOP: '/opt/code' };
    assert.equal(await getDesktop('1.100', { ...options, env }), '/opt/code');
    assert.equal(requests, 0);
  });

  it('downloads nothing where there is no display', async () => {
    await rejects(getDesktop('1.100', { ...options, env: {} }), /needs a display/);
    assert.equal(requests, 0);
  });

  const outages = {
    refuses: (response) => response.writeHead(403).end(),
    'hangs up': (response) => response.destroy(),
    'never answers': () => {},
  };
  for (const [name, outage] of Object.entries(outages)) {
    it(`gives up after one try when the download host ${name}`, async () => {
      answer = outage;
      const env = { DISPLAY: ':0' };
      await rejects(getDesktop('1.100', { ...options, env }), /cannot be downloaded/);
      assert.isAtMost(requests, 1);
    });
  }
});
