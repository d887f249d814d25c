export const OLDEST_VERSION = '1.100';

/** The versions of VS Code that are tested, and the Node that each server needs, if a newer one. */
const RELEASES = {
  [OLDEST_VERSION]: { desktop: '1.100.3', codeServer: '4.100.3' },
  '1.139': { desktop: '1.139.1', codeServer: '4.139.1', node: '24' },
};

export function releaseOf(version: string) {
  if (Object.hasOwn(RELEASES, version)) return RELEASES[version];
  throw new Error(`The VS Code version is ${Object.keys(RELEASES).join(' or ')}, not ${version}.`);
}
