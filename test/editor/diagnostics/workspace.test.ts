import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  closeAll,
  diagnosticsOf,
  eventually,
  expectProblems,
  insert,
  isolateTests,
  open,
  problemsOf,
  set,
  uriOf,
  write,
} from './documents';

const { commands, window, workspace } = vscode;
const DAMAGED = 'ab\u200bc';
const FOUND = 'invisible 0:2';

const scanWorkspace = () => commands.executeCommand('stringsmith.scanWorkspace');

async function writeAll(...names: string[]) {
  for (const name of names) await write(name, DAMAGED);
  return () => names.filter((name) => problemsOf(uriOf(name)).length > 0);
}

describe('diagnostics: Scan Workspace', () => {
  isolateTests();
  after(() => commands.executeCommand('stringsmith.clearWorkspaceScan'));

  it('flags files that are not open, each in its language', async () => {
    await write('deep/er/code.c', 'a;\r\nf(“x);');
    await write('note.txt', 'f(“x);');
    await write('code.special', 'f(“x);');
    await set('files.associations', { '*.special': 'c' });
    await scanWorkspace();
    assert.deepEqual(problemsOf(uriOf('deep/er/code.c')), ['lookalike 1:2']);
    assert.deepEqual(problemsOf(uriOf('code.special')), ['lookalike 0:2']);
    assert.isEmpty(problemsOf(uriOf('note.txt')));
  });

  it('respects the excludes and .gitignore', async () => {
    const flagged = await writeAll(
      ...['kept.txt', 'hidden.txt', 'unsearched.txt', 'ours.txt', 'off.md', 'node_modules/a.txt'],
      ...['built/a.txt', 'sub/a.log', 'sub/kept.log', 'made.out', 'alone.out'],
    );
    await write('made.in', '');
    await write('.gitignore', 'built/\n*.log');
    await write('sub/.gitignore', '!kept.log');
    await set('files.exclude', { '**/hidden.txt': true, '**/*.out': { when: '$(basename).in' } });
    await set('search.exclude', { '**/unsearched.txt': true, '**/kept.txt': false });
    await set('stringsmith.diagnostics.exclude', ['**/ours.txt']);
    await set('stringsmith.diagnostics.enabled', false, { languageId: 'markdown' });
    await scanWorkspace();
    assert.deepEqual(flagged(), ['kept.txt', 'sub/kept.log', 'alone.out']);
  });

  it('reads files as VS Code would', async () => {
    await set('files.encoding', 'windows1252', { languageId: 'markdown' });
    await write('marked.txt', `\ufeff${DAMAGED}`);
    await write('wide.txt', [0xff, 0xfe, 0x61, 0, 0x62, 0, 0x0b, 0x20, 0x63, 0]);
    await write('western.md', [0x61, 0xe9, 0xa0, 0x62]);
    await write('misread.txt', [0x61, 0xe9, 0x62]);
    await write('binary.txt', [0, 0, 1, 2, 0xc2, 0xa0]);
    await scanWorkspace();
    assert.deepEqual(
      ['marked.txt', 'wide.txt', 'western.md', 'misread.txt', 'binary.txt'].map((name) =>
        problemsOf(uriOf(name)),
      ),
      [[FOUND], [FOUND], ['no-break-space 0:2'], ['replacement-character 0:1'], []],
    );
  });

  it('shows more than 1,100 problems in all', async () => {
    const names = ['a.txt', 'b.txt', 'c.txt'];
    for (const name of names)
      await write(name, `${DAMAGED}\n`.repeat(name === 'c.txt' ? 1200 : 700));
    await scanWorkspace();
    assert.deepEqual(
      names.map((name) => diagnosticsOf(uriOf(name)).length),
      [700, 700, 1000],
    );
  });

  it('prefers unsaved text, and goes back to the disk when that is dropped', async () => {
    const { document, uri } = await open('note.txt', DAMAGED);
    await insert(document, 0, 0, '\n');
    await scanWorkspace();
    await expectProblems(uri, 'invisible 1:2');
    await closeAll();
    await expectProblems(uri, FOUND);
  });

  it('shows each problem once while the file is open, and keeps it afterwards', async () => {
    const uri = await write('note.txt', DAMAGED);
    await scanWorkspace();
    await insert((await window.showTextDocument(uri)).document, 0, 0, 'x');
    await expectProblems(uri, 'invisible 0:3');
    await closeAll();
    await expectProblems(uri, FOUND);
  });

  it('follows files that are changed, made, moved and deleted', async () => {
    await writeAll('changed.txt', 'deleted.txt', 'old/moved.txt');
    await write('clean.txt', 'abc');
    await scanWorkspace();
    await write('changed.txt', 'abc');
    await writeAll('clean.txt', 'fresh/made.txt');
    await workspace.fs.delete(uriOf('deleted.txt'));
    await workspace.fs.rename(uriOf('old'), uriOf('new'));
    for (const name of ['changed.txt', 'deleted.txt', 'old/moved.txt'])
      await expectProblems(uriOf(name));
    for (const name of ['clean.txt', 'fresh/made.txt', 'new/moved.txt'])
      await expectProblems(uriOf(name), FOUND);
  });

  it('follows .gitignore and the settings', async () => {
    const flagged = await writeAll('a.txt', 'b.txt');
    await scanWorkspace();
    await write('.gitignore', 'a.txt');
    await eventually(() => assert.deepEqual(flagged(), ['b.txt']));
    await set('stringsmith.diagnostics.allowedCharacters', 'U+200B');
    await eventually(() => assert.isEmpty(flagged()));
  });
});
