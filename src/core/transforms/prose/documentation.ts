// The notation of documentation comments: JSDoc, Javadoc, Doxygen, Sphinx and their like.
import { UNSEEN, VERBATIM } from './verbatim';

export const TAG = /^(?:[@\\][a-zA-Z]|:[a-z]+[^:]{0,80}:(?!\S))/;

const TYPE = /(?: +\{(?:[^{}]|\{[^{}]*\})*\})/.source;
const NAME = /(?: +(?:\[[^\]]*\]+|[^\s{]\S*))/.source;
/** PHP has the type before the name, without braces. */
const PHP_TYPE = /(?: +[^\s{$][^$]{0,80}?(?= +[&.]*\$))/.source;
const NAMING = 'param|arg|argument|prop|property|tparam|typeParam|template|retval';
const FAILING = 'throws?|exception|raises?';
const DESCRIBING = `returns?|yields?|brief|details|summary|desc|description|remarks?|note|warning|todo|deprecated|file|fileoverview|overview`;

/** The part of a tag's line that comes before its description. Other tags have none. */
const BEFORE_DESCRIPTION = new RegExp(
  [
    String.raw`^[@\\](?:${NAMING})(?:\[[\w, ]+\])?(?:${TYPE}|${PHP_TYPE})?${NAME}`,
    String.raw`^[@\\](?:${FAILING})(?:${TYPE}|${NAME})`,
    String.raw`^[@\\](?:${DESCRIBING})\b(?:${TYPE}|(?! +\{)(?: +(?:\S*[|<[\\]\S*|\S+$|(?:string|int|bool|array|mixed|void|float|self|static|null)\b))?)`,
    String.raw`^:(?:${NAMING}|${FAILING}|returns?|yields?)\b[^:]*:`,
  ].join('|'),
);

/** The tag's line with stand-ins for all but the description. Undefined if it has none. */
export function maskTag(line: string): string | undefined {
  const length = BEFORE_DESCRIPTION.exec(line.slice(0, 400))?.[0].length;
  return length === undefined ? undefined : VERBATIM.repeat(length) + line.slice(length);
}

const INLINE_TAG = /\{@\w+[^{}]*\}?|[@\\][pca] \w+|\b[A-Z]<[^<>]*>|\[[A-Z][\w.]*\]/g;
/** Editors list the comments that have these. */
const TASK = /\b(?:TODO|FIXME|XXX|HACK|NOTE|BUG|SAFETY)\b(?:\([^()]*\))?/g;
/** A parameter under "Args:", or one with its type. */
const PARAMETER = /^\*{0,2}[a-z_]\w*(?: \([^()]*\):| :)(?= )/;

export function maskNotation(line: string): string {
  const hidden = ({ length }: string): string => VERBATIM.repeat(length);
  return line
    .replace(INLINE_TAG, hidden)
    .replace(TASK, hidden)
    .replace(PARAMETER, hidden)
    .replace(/^\/?<\/?(?:para|remarks|returns|param|value|exception)\b[^<>]*>/, (tag) =>
      UNSEEN.repeat(tag.length),
    );
}
