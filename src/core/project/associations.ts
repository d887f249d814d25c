import { languageOfFile } from '../languages/language-of-file';
import { globMatcher } from './globs';

/** `path` has forward slashes. `associations` is the value of the setting `files.associations`. */
export function associatedLanguage(path: string, start: string, associations: unknown): string {
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const associated = Object.entries(associations ?? {}).findLast(([glob]) =>
    globMatcher([glob.toLowerCase()])(glob.includes('/') ? path.toLowerCase() : name),
  )?.[1];
  return typeof associated === 'string' ? associated : (languageOfFile(path, start) ?? 'plaintext');
}
