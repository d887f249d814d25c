// Globs as VS Code's settings have them. Paths have forward slashes.
import { remembered } from '../text/remembered';
import { compileGlob, type PathTest } from './glob-pattern';
import { parentOf } from './paths';

/** Tests the path itself, and not the folders that it lies in. */
export const exactGlob: (glob: string) => PathTest = remembered((glob) =>
  compileGlob(glob.trim(), { hasBraces: true, globstarTakesFolder: true }),
);

/** Tests a relative path. As in VS Code's excludes, a glob that names a folder covers its contents. */
export function globMatcher(globs: readonly string[]): PathTest {
  const tests = globs
    .map((glob) => glob.trim().replace(/^\.?\/|\/$/g, ''))
    .filter((glob) => glob !== '')
    .map(exactGlob);
  if (tests.length === 0) return () => false;
  return (path) => {
    for (let part: string | undefined = path; part; part = parentOf(part))
      for (const test of tests) if (test(part)) return true;
    return false;
  };
}

/**
 * As `globMatcher`, but a glob with no slash in it holds in every folder, as in a `.gitignore`.
 * It may be written on any system: with the backslashes of Windows, or the split accents of macOS.
 */
export function deepGlobMatcher(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const portable = globs.map((glob) =>
    glob
      .trim()
      .normalize()
      .replace(/\\(?![()[\]{}?,])/g, '/'),
  );
  const matches = globMatcher(portable.map((glob) => (/\/./.test(glob) ? glob : `**/${glob}`)));
  return (path) => matches(path.normalize());
}

/** The globs that a setting such as `files.exclude` turns on. */
export function enabledGlobs(setting: unknown): string[] {
  return Object.entries(setting ?? {}).flatMap(([glob, enabled]) =>
    enabled === true ? [glob] : [],
  );
}
