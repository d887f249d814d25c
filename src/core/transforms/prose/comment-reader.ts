// Follows a comment line by line, to tell its prose from its directives, tags and code.
import { isDirective, opensDirectiveBlock } from '../../languages/directives';
import type { NameSyntax } from '../../languages/keywords';
import { isCommentedCode } from './code-or-prose';
import { maskNotation, maskTag, TAG } from './documentation';
import { listMarkerAt } from './sentences/list-markers';
import type { ProseLine } from './prose-line';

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
/** A tag without a description may go on over several lines, as a type does. */
const END_OF_TAG = /^$|^[@\\:][a-zA-Z]/;
const NEVER = /(?!)/;
/** This much more indentation than the prose has makes an example. */
const EXAMPLE_INDENT = 2;

export class CommentReader {
  private block: { end: RegExp; takesEnd?: boolean } | undefined;
  private above: 'nothing' | 'prose' | 'lead-in' | 'code' = 'nothing';
  private proseIndent: number | undefined;

  constructor(private readonly names: NameSyntax) {}

  /** The line with its notation masked, or undefined if it is not prose. `typed` has its markers. */
  read(line: ProseLine, typed: string): ProseLine | undefined {
    const words = line.masked;
    if (this.isInBlock(words, typed) || isDirective(typed, words)) return undefined;
    if (words === '') {
      if (this.above !== 'nothing') this.above = 'lead-in';
      return line;
    }
    if (RULE.test(words) || LINK_DEFINITION.test(words)) return undefined;
    const isTag = TAG.test(words);
    const masked = isTag ? maskTag(words) : this.isCode(line) ? undefined : words;
    if (masked === undefined) {
      if (isTag) this.block = { end: END_OF_TAG };
      this.above = 'code';
      return undefined;
    }
    if (this.above !== 'prose') this.proseIndent = indentOf(line);
    this.above = words.endsWith(':') ? 'lead-in' : 'prose';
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
    const isIndented = indentOf(line) >= (this.proseIndent ?? Infinity) + EXAMPLE_INDENT;
    if (isIndented && !marker && this.above !== 'prose') return true;
    return isCommentedCode(line.masked.slice(marker?.length), this.names, this.above === 'code');
  }
}

/** The white space between the marker and the words. */
function indentOf({ margin }: ProseLine): number {
  return margin.slice(margin.trimEnd().length).replaceAll('\t', '    ').length;
}
