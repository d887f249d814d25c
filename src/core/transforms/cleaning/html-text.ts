// What a reader sees of a line that may hold HTML.
import { loadEntities } from '../../text/on-first-use';
import { replaceEach } from '../../text/replace-each';
import { wordSet } from '../../text/word-set';

/** These can stand inside a word: H<sub>2</sub>O. */
const isInline = wordSet(`
  a abbr b bdi bdo big cite code del dfn em font i ins kbd mark q s samp small span strike strong sub sup
  time tt u var wbr`);
const isBlock = wordSet(`
  article aside blockquote body br button caption center dd details div dl dt figcaption figure footer h1 h2
  h3 h4 h5 h6 head header hr html img label legend li main nav ol option p pre section summary table tbody td
  tfoot th thead title tr ul`);

const UNSEEN = /<!--[^<>]*-->|<(script|style)\b[^<]*<\/\1>/gi;
const TAG = /<\/?[a-z][\w:-]*(?:\s(?:[^<>"]|"[^<"]*"){0,2000})?\/?>/gi;
const REFERENCE = /&#?[a-z\d]{1,31};/gi;

export function textOfHtml(line: string): string {
  const untagged = line.includes('<') ? withoutTags(line) : line;
  // A line of tags alone is about them.
  const text = untagged.trim() === '' ? line : untagged;
  return replaceEach(text, REFERENCE, (reference) => loadEntities().decodeHTMLStrict(reference));
}

function withoutTags(line: string): string {
  const closed = new Set(line.match(/(?<=<\/)[\w:-]+/g));
  return replaceEach(line.replace(UNSEEN, ' '), TAG, (tag) => {
    const name = /[\w:-]+/.exec(tag)![0];
    // List<String>, Box<U> and "a<b and c>d" hold no tag.
    const isMarkup = closed.has(name) || /=|\/>$/.test(tag);
    const isBare = tag.length === name.length + 2 && !/^[A-Z][a-z]*$/.test(name);
    if (!isMarkup && !isBare) return tag;
    if (isInline(name.toLowerCase())) return '';
    return isMarkup || isBlock(name.toLowerCase()) ? ' ' : tag;
  });
}
