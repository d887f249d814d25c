import { sharedWindow } from './scratch';

describe('commands that leave what they are run on', () => {
  const window = sharedWindow();
  const run = (title) => window.workbench.runCommand(`Stringsmith: ${title}`);

  it('say that the selection is code', async () => {
    await window.select('let total = 0;', 'js');
    await run('Title Case');
    await window.reports(/The selection is code or markup, and Title Case changes only prose\./);
    await window.shows('let total = 0;');
  });

  it('say that it is a Windows path', async () => {
    await window.select('C:\\temp\\report.txt', 'log');
    await run('Unescape Selection');
    await window.reports(/is a Windows path/);
    await window.shows('C:\\temp\\report.txt');
  });
});
