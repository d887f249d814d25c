import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decodeFile, encodeFile } from '../../src/core/charsets/decode-file';
import { globMatcher } from '../../src/core/project/globs';
import { associatedLanguage } from '../../src/core/project/associations';
import { walk } from '../../src/core/project/walk';
import { findEncoding } from '../../src/core/charsets/code-pages';
import { awkwardText, forAll } from './properties';

describe('decoding a file', () => {
  it('reads back any text saved with a byte-order mark, whatever was expected', () => {
    forAll(awkwardText, fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le'), (rest, name) => {
      const file = { kind: 'text', text: `a${rest}`, encoding: findEncoding(name), hasBom: true };
      assert.deepEqual(decodeFile(encodeFile(file), findEncoding('cp437')), file);
    });
  });

  it('knows UTF-16 without a mark from binary data', () => {
    assert.equal(decodeFile(Buffer.from('на дворе 木\r\n', 'utf16le')).text, 'на дворе 木\r\n');
    assert.equal(decodeFile(Buffer.from('café', 'utf16le').swap16()).text, 'café');
    assert.equal(decodeFile(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1')).kind, 'binary');
  });

  it('calls bytes invalid rather than replace them', () => {
    assert.equal(decodeFile(Buffer.from('caf\xe9', 'latin1')).kind, 'invalid');
    assert.equal(decodeFile(Buffer.from('caf\xe9', 'latin1'), findEncoding('latin1')).text, 'café');
  });
});

describe('walking a tree', () => {
  const files = {
    '.gitignore': '*.log\r\nbuild/\r\n/top.txt',
    '.git/config': '',
    'a.log': '',
    'top.txt': '',
    'build/out.txt': '',
    'src/.gitignore': '!keep.log',
    'src/keep.log': '',
    'src/other.log': '',
    'src/top.txt': '',
    'src/vendor/x.txt': '',
  };
  const tree = {
    async list(folder) {
      const paths = Object.keys(files).map((path) => `/${path}`);
      const inside = paths.filter((path) => path.startsWith(`${folder}/`));
      const parts = inside.map((path) => path.slice(folder.length + 1).split('/'));
      return [
        ...new Map(
          parts.map(([name, more]) => [name, { name, kind: more ? 'folder' : 'file' }]),
        ).values(),
      ];
    },
    readText: async (path) => files[path.slice(1)],
    repositoryAt: async () => undefined,
    isExcluded: globMatcher(['**/vendor', '**/.gitignore']),
  };
  async function walked(start) {
    const found = [];
    for await (const path of walk(tree, '', start && `/${start}`)) found.push(path.slice(1));
    return found;
  }

  it('obeys nested ignore files, from the root down', async () => {
    assert.deepEqual(await walked(''), ['src/keep.log', 'src/top.txt']);
    assert.deepEqual(await walked('src'), ['src/keep.log', 'src/top.txt']);
  });

  it('walks an ignored folder that is asked for', async () => {
    assert.deepEqual(await walked('build'), ['build/out.txt']);
  });
});

describe('the language of a file', () => {
  it('comes from its associations, name, ending or first line', () => {
    assert.equal(associatedLanguage('/a/b.TPL', '', { '*.tpl': 'html' }), 'html');
    assert.equal(associatedLanguage('/a/tsconfig.json'), 'jsonc');
    assert.equal(associatedLanguage('/a/b.test.tsx'), 'typescriptreact');
    assert.equal(associatedLanguage('/a/run', '#!/usr/bin/env python3\n'), 'python');
    assert.equal(associatedLanguage('/a/b.unheard-of'), undefined);
  });
});
