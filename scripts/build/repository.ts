import { spawnSync } from 'node:child_process';
import { manifest, root } from '../paths';

/** vsce knows where these two hosts serve a repository's files. */
const KNOWN =
  /^(?:[\w+]+:\/\/)?(?:[^@/]+@)?(git(?:hub|lab)\.com)[:/]([\w.-]+(?:\/[\w.-]+)+?)(?:\.git)?\/?$/;

/** The web address for any way to write a repository. It never holds a remote's password. */
export function webAddressOf(repository: string) {
  const [, host, path] = KNOWN.exec(repository.trim()) ?? [];
  return host && `https://${host}/${path.replace(/\.git$/, '')}`;
}

/** The one that is named, else the manifest's, else git's `origin` if it is on a known host. */
export function findRepository(named = manifest.repository?.url ?? manifest.repository) {
  if (named === undefined) {
    const origin = spawnSync('git', ['remote', 'get-url', 'origin'], {
      cwd: root,
      encoding: 'utf8',
    });
    return webAddressOf(origin.stdout ?? '');
  }
  const address = webAddressOf(named);
  if (!address) throw new Error('Give the repository as an address on github.com or gitlab.com.');
  return address;
}
