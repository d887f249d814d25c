import { assert } from 'chai';
import { extensions } from 'vscode';

describe('the extension', () => {
  it('activates', async () => {
    const extension = extensions.getExtension('stringsmith.stringsmith');
    assert.exists(extension);
    await extension.activate();
    assert.isTrue(extension.isActive);
  });
});
