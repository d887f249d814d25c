// The notation of documentation comments: JSDoc, Javadoc, Doxygen, Sphinx and their like.
import { onFirstUse } from '../../text/on-first-use';
import { VERBATIM } from './verbatim';

export const TAG = /^(?:[@\\][a-zA-Z]|:[a-z]+[^:]{0,80}:(?!\S))/;

const TYPE = /(?: +\{(?:[^{}]|\{[^{}]*\})*\})/.source;
const NAME = /(?: +(?:\[[^\]]*\]+|[^\s{]\S*))/.source;
/** PHP has the type before the name, without braces. */
const PHP_TYPE = /(?: +[^\s{$][^$]{0,80}?(?= +[&.]*\$))/.source;
const NAMING = 'param|arg|argument|prop|property|tparam|typeParam|template|retval|cfg|var';
const FAILING = 'throws?|exception|raises?';
const DESCRIBING = `returns?|yields?|brief|details|summary|desc|description|classdesc|remarks?|note|warning|todo|deprecated|file|fileoverview|overview`;

/** The part of a tag's line that comes before its description. Other tags have none. */
const BEFORE_DESCRIPTION = new RegExp(
  [
    String.raw`^[@\\](?:${NAMING})(?:\[[\w, ]+\])?(?:${TYPE}|${PHP_TYPE})?${NAME}${TYPE}?(?: +-(?= ))?`,
    String.raw`^[@\\](?:${FAILING})(?:${TYPE}|${NAME})`,
    String.raw`^[@\\](?:${DESCRIBING})\b(?:${TYPE}|(?! +\{)(?: +(?:\S*[|<[\\]\S*|\S+$|(?:string|int|bool|array|mixed|void|float|self|static|null)\b))?)`,
    String.raw`^@\w+:(?= )`,
    String.raw`^:(?:${NAMING}|${FAILING}|returns?|yields?)\b[^:]*:`,
  ].join('|'),
);

/** The tag's line with stand-ins for all but the description. Undefined if it has none. */
export function maskTag(line: string): string | undefined {
  const length = BEFORE_DESCRIPTION.exec(line.slice(0, 400))?.[0].length;
  return length === undefined ? undefined : VERBATIM.repeat(length) + line.slice(length);
}

/** How comments mention code, beyond what prose does anywhere. */
const MENTIONS = [
  /\{@\w+[^{}]*\}?|[@\\][pca] \w+|\b[A-Z]<[^<>]*>/, // Javadoc, Doxygen and POD
  /\[[A-Za-z][\w.:]*\](?![([])|\B\+\w+\+\B|\|[\w.-]+\||\b__\w+/, // KDoc, RDoc and Vim
  /(?<!\w)[:&%]\w+|\b\w+:[a-z]\w*|(?<![\w.])[\w.]+\((?!e?s\))[^()]{0,80}\)/, // symbols and calls
  /(?<!\w)(?<quote>["'])[^\s"']{1,40}\k<quote>(?!\w)/, // one quoted word is a value
  /\b(?:TODO|FIXME|XXX|HACK|NOTE|BUG|SAFETY)\b|^(?:[Tt]ranslators|TRANSLATORS):/, // tools list these
  /^\*{0,2}[a-z_]\w*(?: \([^()]*\):| :)(?= )/, // a parameter with its type
];
const mention = onFirstUse(() => new RegExp(MENTIONS.map(({ source }) => source).join('|'), 'g'));

export function maskNotation(line: string): string {
  return line.replace(mention(), ({ length }) => VERBATIM.repeat(length));
}

const SUBJECT = /^[a-z]\w*(?= (?:is|\w+[^s\W]s)\b)/;
const DECLARATION =
  /^[ \t]*(?:(?:func(?: \(.*?\))?|type|var|const|let|def|function|class|fn) )?(\w+)/m;

/** In "parse reads a file", above `func parse`, the first word is a name. */
export function maskSubject(line: string, textBelow: () => string): string {
  const name = SUBJECT.exec(line)?.[0];
  if (name === undefined || DECLARATION.exec(textBelow())?.[1] !== name) return line;
  return VERBATIM.repeat(name.length) + line.slice(name.length);
}
