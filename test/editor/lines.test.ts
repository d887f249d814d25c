import { assert } from 'chai';
import * as vscode from 'vscode';
import { after, discardEditors, openScratch, run } from './scratch';

const unmarked = async (...args) => (await after(...args)).replace(/[|‹›]/g, '');
const shown = () => vscode.window.activeTextEditor.document.getText();

describe('the line tools', () => {
  afterEach(discardEditors);

  it('take the paragraph at one cursor', async () => {
    assert.equal(await unmarked('sortLines', 'z\n\n  b|,\n  a\n\ny'), 'z\n\n  a,\n  b\n\ny');
  });

  it('take the whole of each line that a selection reaches into', async () => {
    assert.equal(await unmarked('sortLines', '  ‹cc\r\n  b›b\r\n  a'), '  bb\r\n  cc\r\n  a');
    assert.equal(await unmarked('sortLines', 'c‹c\nbb\n›a'), 'bb\ncc\na');
  });

  it('sort selections among themselves, in one undo step', async () => {
    assert.equal(
      await after('sortLines', '1 ‹pear›\n2 ‹fig›\n3 ‹kiwi›'),
      '1 ‹fig›\n2 ‹kiwi›\n3 ‹pear›',
    );
    await vscode.commands.executeCommand('undo');
    assert.equal(shown(), '1 pear\n2 fig\n3 kiwi');
  });

  it('sort and number the lines of several cursors', async () => {
    assert.equal(await unmarked('sortLines', 'c|\r\nb\r\n|a'), 'a\r\nb\r\nc');
    const options = { start: '09' };
    assert.equal(await unmarked('numberLines', 'a|\nb\n|c', { options }), '09. a\nb\n10. c');
  });

  it('sort each selection of several lines on its own', async () => {
    assert.equal(await after('sortLines', '‹d\nc›\n‹b\na›'), '‹c\nd›\n‹a\nb›');
  });

  it('work across selections as a later step of a chain', async () => {
    const options = { steps: ['upperCase', 'sortLines', 'numberLines'] };
    assert.equal(await after('runChain', '‹b›\n‹a›', { options }), '‹1. A›\n‹2. B›');
  });

  it('hash, and measure wide characters, in this host', async () => {
    assert.match(await after('hash', '‹abc›'), /^‹ba7816bf\w{56}›$/);
    assert.equal(
      await after('hash', '‹123456789›', { options: { algorithm: 'crc32' } }),
      '‹cbf43926›',
    );
    const options = { separator: '=' };
    assert.equal(
      await after('alignColumns', '‹木 = 1\nabc = 2›', { options }),
      '‹木  = 1\nabc = 2›',
    );
  });

  it('filter the whole file into a new editor, and leave it alone on a repeat too', async () => {
    const source = await openScratch('ok| 1\nerror 2\n\nerror 3\n');
    const { version } = source.document;
    await run('filterLinesToNewEditor', { pattern: 'error' });
    assert.equal(shown(), 'error 2\nerror 3\n');
    await vscode.window.showTextDocument(source.document, source.viewColumn);
    await run('repeatLast');
    assert.equal(shown(), 'error 2\nerror 3\n');
    assert.equal(source.document.version, version);
  });

  it('extract from the selections into a new editor, and open none for no match', async () => {
    await openScratch('‹a1› b2 ‹c› ‹d4›');
    await run('extractMatchesToNewEditor', { pattern: 'z' });
    assert.equal(shown(), 'a1 b2 c d4');
    await run('extractMatchesToNewEditor', { pattern: '\\d' });
    assert.equal(shown(), '1\n4');
  });
});
