// Finds what is not prose inside prose: code, markup, addresses, paths and placeholders.
import { onFirstUse } from '../../text/on-first-use';

/** Stands for what reads as a word, but must stay as it is. */
export const VERBATIM = '\u0001';
/** Stands for what readers do not see, such as a tag or a link's target. */
export const UNSEEN = '\u0002';
/** Stands for a tag that starts or ends a paragraph, a heading, an item or a cell. */
export const BLOCK_TAG = '\u0003';

export function isStandIn(unit: string | undefined): boolean {
  return unit === VERBATIM || unit === UNSEEN || unit === BLOCK_TAG;
}

const MAY_HOLD_ANY = /[`<\]&{%:/\\@#$_=]|\.\S|--|\(\)|(?<!\S)-\w/;

const markup = onFirstUse(() => {
  const verbatim = [
    /``.{1,300}?``(?!\w)|`(?:[^`\n]*[^`\s])`/,
    /<(?<element>code|kbd|samp|tt|var|pre|script|style)\b[^<]*<\/\k<element>>/,
    /<[^\s<>@:]+[@:][^\s<>]+>/,
    /\{\{[^{}\n]*\}\}|\{%[^{}\n]*%\}|\$\{[^{}\n]*\}|\{[^\s{}]+\}/,
    /(?<![\w$])\$(?![\s\d])[^$\n]*[^\s$]\$(?!\w)/,
    /(?<!\d)%(?:\(\w+\)|[\d$.-]{0,6})[a-z]{1,2}\b/,
    /(?<!\S):[a-z_]+:(?!\w)/,
  ];
  const blockTag =
    /<\/?(?:p|div|h[1-6]|li|dd|dt|td|th|title|caption|blockquote|summary)\b[^<>\n]*>/;
  const unseen = [
    /<\/?[a-z][^<>\n]*>/,
    /(?<=\])(?:\([^()\n]*(?:\([^()\n]*\)[^()\n]*)?\)|\[[^[\]\n]*\])|\[\^[\w-]+\]/,
    /&(?:nbsp|amp|quot|[lr]dquo|lsquo|[lr]aquo|[mn]dash|hellip|[lg]t);/,
  ];
  // Any other entity may be a letter or an apostrophe, and so part of a word.
  const entity = /&#?\w{2,32};/;
  const anyOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');
  return new RegExp(
    `${anyOf(verbatim)}|(?<blockTag>${blockTag.source})|(?<unseen>${anyOf(unseen)})|${entity.source}`,
    'gi',
  );
});

/** A run of the characters that addresses and names in code are made of, not all of them letters. */
const CANDIDATE =
  /(?<![\w\u00c0-\u1fff~@#$+=/\\.-])(?:(?:[a-z]+:\/\/|www\.|mailto:)[^\s<>"\u0002\u0003\u2014-\u201d\u3000-\u303f\uff01-\uff1f]+|(?:[a-z]:(?=[\\/])|[a-z\d\u00c0-\u1fff+]*)(?:[~@#$=/\\._-]|::|\(\))[\w\u00c0-\u1fff~@#$+=/\\.:-]*(?:\(\))?)/gi;

const technical = onFirstUse(() => {
  const signs = [
    /:\/\/|::|\\|\w=|\(\)|[@#$][a-z_]|[a-z\d]_+[a-z\d]/, // URLs, e-mail, tags, names in code
    /^(?:--?|\.)[a-z]|^[.~]{0,2}\/[\w.]/, // flags, dot files, paths from a root
    /(?:^|\/)(?:src|lib|bin|usr|etc|var|tmp|docs|dist|refs|origin)\/|\w\/$|^w\/o$/,
    /[^.]\.[a-z][a-z\d]|[^.]{2}\.[a-z]\b(?!\.[a-z]\b)/, // files and domains, but not U.S.A.
  ];
  return new RegExp(signs.map(({ source }) => source).join('|'), 'i');
});

/** Has a dot inside, yet is prose: a degree, or two sentences that lack the space between them. */
const DOTTED_PROSE =
  /^(?:[Pp]h\.[Dd]|[BbMm]\.[Ss]c)$|^[A-Z]?[a-z\d]+\.(?:The|This|That|There|It|He|She|We|They|You|But|Mrs?|Today)$/;

function maskCandidate(run: string): string {
  // What trails an address belongs to the sentence around it.
  let end = run.length;
  while (end > 0 && ".,:;!?'*_]".includes(run[end - 1]!)) end--;
  if (run[end - 1] === ')' && !run.includes('('))
    return maskCandidate(run.slice(0, run.indexOf(')'))) + run.slice(run.indexOf(')'));
  const core = run.slice(0, end);
  if (!technical().test(core) || DOTTED_PROSE.test(core)) return run;
  return VERBATIM.repeat(end) + run.slice(end);
}

/** The text at the same length, with one of the three stand-ins for each unit that is not prose. */
export function maskVerbatim(text: string): string {
  if (!MAY_HOLD_ANY.test(text)) return text;
  return text
    .replace(markup(), (found, _element, blockTag?: string, unseen?: string) =>
      (blockTag ? BLOCK_TAG : unseen ? UNSEEN : VERBATIM).repeat(found.length),
    )
    .replace(CANDIDATE, maskCandidate);
}
