import { loadPicomatch } from '../text/on-first-use';

/** Tests a relative path with forward slashes. As in VS Code, a glob that names a folder covers its contents. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const trimmed = globs
    .map((glob) => glob.replace(/^\.?\/|\/$/g, ''))
    .filter((glob) => glob !== '');
  if (trimmed.length === 0) return () => false;
  return loadPicomatch()(
    trimmed.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nonegate: true, noextglob: true },
  );
}

/** The globs that a setting such as `files.exclude` turns on. */
export function enabledGlobs(setting: unknown): string[] {
  return Object.entries(setting ?? {}).flatMap(([glob, enabled]) =>
    enabled === true ? [glob] : [],
  );
}
