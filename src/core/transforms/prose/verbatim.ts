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

const INVISIBLE = /[\u200b\u200e\u200f\u2060\u2066-\u2069\u202a-\u202e\u061c\ufeff]/.source;
const FOOTNOTE_SIGN = /[⁰¹²³⁴-⁹†‡]/.source;

/** Quick tests, since most lines need none of the three passes. */
const ONLY_WORDS = /^[A-Za-z\d ,']*\.?$/;
const MAY_HOLD_MARKUP = /[`<\]&{%$]|:\w/;
const MAY_HOLD_STOPS = new RegExp(String.raw`\W[!?]|[.!?][^\sa-z]|${INVISIBLE}|${FOOTNOTE_SIGN}`);
const MAY_HOLD_ADDRESS = /[:/\\@#$_=]|\.\S|--|\(\)|(?<!\S)-\w/;

const anyOf = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');

/** A stop that is spoken of, as in `the "?" sign` and `use the ! operator`. French has `quoi ?`. */
const MENTIONED_STOPS = [
  /(?<=(?<![\w.!?])["'“‘([])[!?.]{1,2}(?=["'”’)\]])/,
  /(?<=\b(?:the|an?|use|using|type|press|with|or|and|of|by|leading|trailing) )[!?]{1,2}\.?(?= [a-z(])/,
  /(?<= )[!?]{1,2}\.?(?= (?:operator|character|sign|mark|symbol|key|prefix|suffix|wildcard|means|\w+ :))/,
];

const AFTER_STOP = /(?<=[.!?…]["'”’)»*_\u0002]{0,9})/.source;
const FOOTNOTE_MARKS = [
  new RegExp(`(?:${AFTER_STOP}|^)(?:${FOOTNOTE_SIGN}[,˒⁻]?|${INVISIBLE}){1,20}`),
  new RegExp(
    String.raw`${AFTER_STOP}(?:\[(?:[\d,– -]{1,20}|[a-z]|(?:note|nb) \d+|\w+ needed)\](?!\()){1,9}`,
  ),
  /(?<=[a-z]{4}\.)\d{1,3}(?= (?:the|this|then|it|in|but|he|she|we|they)\b)/,
];

const stops = onFirstUse(
  () => new RegExp(`(${anyOf(MENTIONED_STOPS)})|${anyOf(FOOTNOTE_MARKS)}`, 'gi'),
);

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
    /<sup>[^<>]{1,20}<\/sup>|<\/?[a-z][^<>\n]*>/,
    /(?<=\])(?:\([^()\n]*(?:\([^()\n]*\)[^()\n]*)?\)|\[[^[\]\n]*\])|\[\^[\w-]+\]/,
  ];
  return new RegExp(
    `${anyOf(verbatim)}|(?<blockTag>${blockTag.source})|(?<unseen>${anyOf(unseen)})|(?<entity>&#?\\w{2,32};)`,
    'gi',
  );
});

const QUOTE_ENTITIES: [RegExp, string][] = [
  [/^&(?:quot|#0?34|#x22);/, '"'],
  [/^&(?:ldquo|lsquo|laquo|#8220|#8216|#x201[c8]);/i, '“'],
  [/^&(?:rdquo|raquo|#8221|#x201d);/i, '”'],
];
const APOSTROPHE_ENTITY = /^&(?:rsquo|apos|#0?39|#8217|#x27|#x2019);/i;
const UNSEEN_ENTITY =
  /^&(?:nbsp|e[mn]sp|thinsp|lrm|rlm|amp|[mn]dash|hellip|[lg]t|[dD]agger|sup\d|#160|#xa0|#82(?:0[1-7]|1[12]|30)|#x20(?:0[2-9a-f]|1[34]|26));/i;

/** Any other entity may be a letter or an apostrophe, and so part of a word. */
function maskEntity(entity: string, before: string | undefined): string {
  const closes = APOSTROPHE_ENTITY.test(entity) && /[.!?]/.test(before ?? '');
  const quote = closes ? '”' : QUOTE_ENTITIES.find(([pattern]) => pattern.test(entity))?.[1];
  if (quote) return quote.padEnd(entity.length, UNSEEN);
  return (UNSEEN_ENTITY.test(entity) ? UNSEEN : VERBATIM).repeat(entity.length);
}

/** A run of the characters that addresses and names in code are made of, not all of them letters. */
const candidate = onFirstUse(() => {
  const letter = String.raw`a-z\d\u00c0-\u1fff`;
  const sign = String.raw`~@#$=/\\._-`;
  const start = `(?<![${letter}+${sign}])`;
  // It ends at a tag, and at the dashes, quotes and stops that need no space before them.
  const urlEnd = String.raw`\s<>"${UNSEEN}${BLOCK_TAG}\u2014-\u201d\u3000-\u303f\uff01-\uff1f`;
  const url = String.raw`(?:[a-z]+://|www\.|mailto:)[^${urlEnd}]+`;
  const drive = String.raw`[a-z]:(?=[\\/])`;
  const call = String.raw`\(\)`;
  const firstSign = `[${sign}]|::|${call}`;
  const name = `(?:${drive}|[${letter}+]*)(?:${firstSign})[${letter}+:${sign}]*(?:${call})?`;
  return new RegExp(`${start}(?:${url}|${name})`, 'gi');
});

const technical = onFirstUse(() => {
  const signs = [
    /:\/\/|::|\\|\w=|\(\)|[@#$][a-z_]|[a-z\d]_+[a-z\d]/, // URLs, e-mail, tags, names in code
    /^(?:--?|\.)[a-z]|^[.~]{0,2}\/[\w.]/, // flags, dot files, paths from a root
    /(?:^|\/)(?:src|lib|bin|usr|etc|var|tmp|docs|dist|refs|origin)\/|\w\/$|^w\/o$/,
    /[^.]\.[a-z][a-z\d]|[^.]{2}\.[a-z]\b(?!\.[a-z]\b)/, // files and domains, but not U.S.A.
  ];
  return new RegExp(anyOf(signs), 'i');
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
  if (ONLY_WORDS.test(text)) return text;
  let masked = text;
  if (MAY_HOLD_MARKUP.test(text)) {
    masked = text.replace(markup(), (found, _element, blockTag, unseen, entity, at: number) => {
      if (entity) return maskEntity(found, text[at - 1]);
      return (blockTag ? BLOCK_TAG : unseen ? UNSEEN : VERBATIM).repeat(found.length);
    });
  }
  if (MAY_HOLD_STOPS.test(text))
    masked = masked.replace(stops(), ({ length }, isMentioned) =>
      (isMentioned ? VERBATIM : UNSEEN).repeat(length),
    );
  return MAY_HOLD_ADDRESS.test(masked) ? masked.replace(candidate(), maskCandidate) : masked;
}
