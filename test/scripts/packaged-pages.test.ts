import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { findRepository, webAddressOf } from '../../scripts/build/repository';
import { linkedPages, standAlone } from '../../scripts/build/stand-alone';
import { root } from '../../scripts/paths';

const packaged = (read) => standAlone('README.md', linkedPages('README.md', read), read);

describe('the packaged README', () => {
  it('takes in the pages that it links to, and keeps code and web links as they are', () => {
    const pages = {
      'README.md':
        '# Top\n\n![gone](a.png)\n\n[`Keys`](docs/a.md#the-keys), [MIT](LICENSE), [web](https://example.com), `[x](y)`\n',
      'docs/a.md':
        '# A\n\n## The `keys`\n\n[up](../README.md#top), [self](#the-keys), [b](b.md)\n\n```sh\n# [x](y)\n```\n',
    };
    assert.deepEqual(packaged((page) => pages[page]).split('\n\n'), [
      '# Top',
      '[`Keys`](#docs-a-md--the-keys), MIT, [web](https://example.com), `[x](y)`',
      '---',
      '<a id="docs-a-md"></a>',
      '## <a id="docs-a-md--a"></a>A',
      '### <a id="docs-a-md--the-keys"></a>The `keys`',
      '[up](#top), [self](#docs-a-md--the-keys), b',
      '```sh\n# [x](y)\n```\n',
    ]);
  });

  it('has a heading for each link to a page of the docs', () => {
    const text = packaged((page) => readFileSync(join(root, page), 'utf8'));
    const links = text.match(/(?<=\]\(#)docs-[^)]+/g);
    assert.isNotEmpty(links);
    assert.deepEqual(
      links.filter((link) => !text.includes(`<a id="${link}">`)),
      [],
    );
  });
});

describe("the repository's address", () => {
  it('is read from each way to write a remote, without its password', () => {
    for (const remote of [
      'https://github.com/owner/name',
      'git+https://github.com/owner/name.git',
      'git@github.com:owner/name.git\n',
      'ssh://git@github.com/owner/name/',
      'https://user:password@github.com/owner/name.git',
    ]) {
      assert.equal(webAddressOf(remote), 'https://github.com/owner/name');
    }
    assert.equal(webAddressOf('git@gitlab.com:a/b/c.git'), 'https://gitlab.com/a/b/c');
  });

  it('is none for a folder or another host, and an error if such a one is named', () => {
    for (const remote of ['', '/srv/github.com/a/b', 'https://example.com/a/b']) {
      assert.isUndefined(webAddressOf(remote));
      assert.throws(() => findRepository(remote), /github\.com or gitlab\.com/);
    }
  });
});
