import { assert } from 'chai';
import * as vscode from 'vscode';
import { associatedLanguage } from '../../../src/core/project/associations';
import { exactGlob } from '../../../src/core/project/globs';
import { eventually, isolateTests, set, uriOf, write } from './documents';

const GLOBS =
  `app/(shop)/** app/(shop|x)/* +(a).js !a.js [!a].js [^a].js [a-c].js []a].js *.{js} *.{js,ts}
  {**/*.js,b} {app,lib}/**/*.js **/*.js **/b *.js ?.js ** * app/** app/**/a.js **/app/** a**.js **.js
  app/*/a.js app/[id]/* app/[[]id[]]/* **/.* A.js a.js,b $a.js`.split(/\s+/);
const PATHS = `a.js A.js b.js ].js !a.js +(a).js $a.js a.ts b .hidden app app/a.js app/b app/.env
  app/(shop)/a.js app/shop/a.js app/[id]/a.js app/i/a.js lib/x/y/a.js x/app/a.js`.split(/\s+/);

describe('globs, beside those of VS Code itself', () => {
  isolateTests();

  it('match the same paths', () => {
    const base = vscode.Uri.file('/base');
    const matchesThere = (glob: string, path: string) => {
      const document = { uri: vscode.Uri.joinPath(base, path), languageId: 'c' };
      const pattern = new vscode.RelativePattern(base, glob);
      return vscode.languages.match({ pattern }, document) > 0;
    };
    const [ours, theirs] = [{}, {}];
    for (const glob of GLOBS) {
      const expected = PATHS.filter((path) => matchesThere(glob, path));
      ours[glob] = PATHS.filter(exactGlob(glob));
      theirs[glob] = expected;
    }
    assert.deepEqual(ours, theirs);
  });

  it('give the same language by files.associations', async () => {
    const associations = {
      '*.page.one': 'go',
      '*.one': 'c',
      '**/views/*.two': 'java',
      'views/*.three': 'java',
      '**/parts': 'rust',
      '*.[!a]four': 'css',
    };
    await set('files.associations', associations);
    for (const name of [
      'a.page.one',
      'A.ONE',
      'views/a.two',
      'views/a.three',
      'parts/a.five',
      'a.bfour',
    ]) {
      await write(name, '');
      const document = await vscode.workspace.openTextDocument(uriOf(name));
      const ours = associatedLanguage(document.uri.path, '', associations) ?? 'plaintext';
      await eventually(() => assert.equal(ours, document.languageId, name));
    }
  });
});
