// Follows a comment line by line, to tell its prose from its directives, tags and code.
import { isDirective, opensDirectiveBlock } from '../../languages/directives';
import type { NameSyntax } from '../../languages/keywords';
import { isCommentedCode } from './code-or-prose';
import { maskNotation, maskTag, TAG } from './documentation';
import { listMarkerAt } from './sentences/list-markers';
import type { ProseLine } from './prose-line';
import { VERBATIM } from './verbatim';

export const FENCE = /^(?:`{3,99}(?!.*`)|~{3,99}(?!.*~))/;
export const RULE = /^[-=*_~#+|:/ ]+$/;
export const LINK_DEFINITION = /^\[[^\]^]+\]:\s+\S+(?:$|\s+["'(])/;

/** What opens a block that is not prose, and the line that is the first to be outside it again. */
const BLOCKS: readonly (readonly [opener: RegExp, end: RegExp, takesEnd?: boolean])[] = [
  [FENCE, FENCE, true],
  [/<(?:pre|code)\b(?!.*<\/(?:pre|code)>)/, /<\/(?:pre|code)>/, true],
  [/^[@\\](?:code|verbatim)\b/, /[@\\]end(?:code|verbatim)/, true],
  [/^@example\b/, /^@[a-z]+\b(?!\()/],
  [/^(?:>>>|\$|iex>|\.\.) /, /^$/],
];
/** A tag's type may go on over several lines. */
const OPEN_TYPE = /[{(<[|,]$|\{[^}]*$/;
const END_OF_TAG = /^$|^[@\\:][a-zA-Z]/;
const NEVER = /(?!)/;
/** This much more indentation than the prose has makes an example. */
const EXAMPLE_INDENT = 2;

/** A line that stays, such as a notice of copyright, may leave its sentence to the next. */
const UNFINISHED = /(?:[\w.]+ ){3}[a-z]+,?$/;

export class CommentReader {
  private block: { end: RegExp; takesEnd?: boolean } | undefined;
  private above: 'lead-in' | 'sentence' | 'half a sentence' | 'code' = 'lead-in';
  private isResumed = false;
  private proseIndent = Infinity;

  constructor(private readonly names: NameSyntax) {}

  /** The line with its notation masked, or undefined if it is not prose. `typed` has its markers. */
  read(line: ProseLine, typed: string): ProseLine | undefined {
    const words = line.masked;
    const { isResumed } = this;
    this.isResumed = false;
    if (this.isInBlock(words, typed) || RULE.test(words) || LINK_DEFINITION.test(words)) {
      this.above = 'lead-in';
      return undefined;
    }
    const isTag = TAG.test(words);
    let masked = isDirective(typed, words) ? undefined : isTag ? maskTag(words) : words;
    if (masked === '') {
      this.above = 'lead-in';
      return line;
    }
    if (masked !== undefined && !isTag && this.isCode(line))
      [masked, this.above] = [undefined, 'code'];
    if (masked === undefined) {
      if (isTag && OPEN_TYPE.test(words.slice(-80))) this.block = { end: END_OF_TAG };
      this.isResumed = UNFINISHED.test(words.slice(-60));
      return undefined;
    }
    if (isTag) this.proseIndent = Infinity;
    else if (this.above === 'lead-in') this.proseIndent = indentOf(line);
    this.above = words.endsWith(':')
      ? 'lead-in'
      : /[\w,]$/.test(words) && /\w \S+ \S+ /.test(words)
        ? 'half a sentence'
        : 'sentence';
    if (isResumed) masked = masked.replace(/^[a-z]+/, ({ length }) => VERBATIM.repeat(length));
    return { ...line, masked: maskNotation(masked), startsAnew: isTag || line.startsAnew };
  }

  private isInBlock(words: string, typed: string): boolean {
    if (this.block) {
      const { end, takesEnd } = this.block;
      if (!end.test(words)) return true;
      this.block = undefined;
      if (takesEnd) return true;
    }
    const [, end, takesEnd] = BLOCKS.find(([opener]) => opener.test(words)) ?? [];
    if (end) this.block = { end, takesEnd };
    else if (opensDirectiveBlock(typed)) this.block = { end: NEVER };
    return this.block !== undefined;
  }

  private isCode(line: ProseLine): boolean {
    const marker = listMarkerAt(line.masked, 0, undefined);
    const isIndented = indentOf(line) >= this.proseIndent + EXAMPLE_INDENT;
    const followsProse = this.above.endsWith('sentence');
    if (isIndented && !marker && !followsProse && !/^[A-Z][a-z]* [a-z]+ /.test(line.masked))
      return true;
    const words = line.masked.slice(marker?.length);
    // A wrapped sentence may go on with anything but a statement.
    if (
      this.above === 'half a sentence' &&
      /[a-z][,.]?$/.test(words) &&
      /[a-z] [a-z]+ [a-z]/.test(words)
    )
      return false;
    return isCommentedCode(words, this.names, this.above === 'code');
  }
}

/** The white space between the marker and the words. */
function indentOf({ margin }: ProseLine): number {
  return margin.slice(margin.trimEnd().length).replaceAll('\t', '    ').length;
}
