import { languageOfFile } from '../languages/language-of-file';
import { exactGlob } from './globs';
import { nameOf } from './paths';

/**
 * The language that VS Code would give a file, or undefined where it has only plain text to fall
 * back on. `path` is absolute. `associations` is the value of the setting `files.associations`.
 */
export function associatedLanguage(
  path: string,
  start: string,
  associations: unknown,
): string | undefined {
  const lowerPath = path.toLowerCase();
  let longest = { length: -1, language: undefined as string | undefined };
  for (const [glob, language] of Object.entries(associations ?? {})) {
    if (typeof language !== 'string' || language === '' || glob.length < longest.length) continue;
    if (exactGlob(glob.toLowerCase())(glob.includes('/') ? lowerPath : nameOf(lowerPath)))
      longest = { length: glob.length, language };
  }
  return longest.language ?? languageOfFile(path, start);
}
