import { assert } from 'chai';
import { eventually, openWorkbench } from './workbench';

describe('the installed package', () => {
  it('is among the running extensions', async () => {
    const workbench = await openWorkbench();
    await workbench.runCommand('Developer: Show Running Extensions');
    await eventually(async () =>
      assert.include(await workbench.texts('.runtime-extensions-editor .name'), 'Stringsmith'),
    );
    await workbench.close();
  });
});
