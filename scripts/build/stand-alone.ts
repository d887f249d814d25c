// An extension's page can show pictures and follow links only on the web. Without a repository to
// point at, the pictures go, and the pages that it links to are appended, so that its links work.
import { posix } from 'node:path';

const FENCE = /^```[^]*?^```/.source;
const CODE = /``[^\n]*?``|`[^`\n]*`/.source;
const COMMENT = /<!--[^]*?-->/.source;
const LOCAL_PICTURE = /!\[[^\]]*\]\((?!https:)[^)]*\)|<img\b(?![^>]*"https:)[^>]*>/.source;
const LOCAL_LINK = /\[(?<label>[^\]]*)\]\((?!\w+:)(?<path>[^)#]*)#?(?<section>[^)]*)\)/.source;
const HEADING = /^(?<level>#+) (?<title>.*)/.source;

/** Replaces what a pattern matches outside code. */
const rewrite = (markdown: string, pattern: string, replace: (groups) => string) =>
  markdown.replace(new RegExp(`(${FENCE}|${CODE}|${COMMENT})|${pattern}`, 'gm'), (...match) =>
    match[1] ? match[0] : replace(match.at(-1)),
  );

const slugOf = (title: string) =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const anchorOf = (page: string, section = '') =>
  [page.replace(/\W+/g, '-').toLowerCase(), section].filter(Boolean).join('--');

const targetOf = (page: string, path: string) =>
  path ? posix.join(posix.dirname(page), path) : page;

/** The Markdown pages that a page links to, in order. */
export function linkedPages(page: string, read: (page: string) => string) {
  const targets = new Set<string>();
  rewrite(read(page), LOCAL_LINK, ({ path }) => {
    targets.add(targetOf(page, path));
    return '';
  });
  return [...targets].filter((target) => target !== page && target.endsWith('.md'));
}

/** One page with others after it. A link to anything else becomes its label. */
export function standAlone(first: string, appended: string[], read: (page: string) => string) {
  function textOf(page: string) {
    const withoutPictures = rewrite(read(page), `(?:${LOCAL_PICTURE})(?:\\n\\n)?`, () => '');
    return rewrite(withoutPictures, LOCAL_LINK, ({ label, path, section }) => {
      const target = targetOf(page, path);
      if (target === first && section) return `[${label}](#${section})`;
      return appended.includes(target) ? `[${label}](#${anchorOf(target, section)})` : label;
    });
  }
  const anchor = (name: string) => `<a id="${name}"></a>`;
  const asChapter = (page: string) =>
    `${anchor(anchorOf(page))}\n\n` +
    rewrite(
      textOf(page),
      HEADING,
      ({ level, title }) => `#${level} ${anchor(anchorOf(page, slugOf(title)))}${title}`,
    );
  return [textOf(first), ...appended.map(asChapter)].join('\n---\n\n');
}
