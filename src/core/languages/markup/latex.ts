// The commands, mathematics and braces among LaTeX's words. The arguments of an unknown command stay.
import type { Markup, MarkupRole } from '../prose-syntax';
import * as commands from './latex-commands';

const TOKEN = /\\(?:[a-zA-Z@]+\*?|[^\r\n])|\$\$?|[{}&%]|\|[^|\r\n]{1,200}\||\.(?=~|\\[ ,])/g;
const OPTION = /\[(?:[^[\]]|\[[^[\]]{0,99}\]){0,999}\]|<[\d,+-]{1,9}>/y;
const ENVIRONMENT = /\{([a-zA-Z]+)\*?\}/y;
const ACCENT = /^\\[`'^"~=.]$/;
/** How far the closer of a formula is looked for. */
const LONGEST_FORMULA = 2000;
const MATH_CLOSERS: Record<string, string> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' };
const FINAL_STOP = /[.?!](?:\s|\\label\{[^{}]*\}|\\nonumber|\\[,;]|\})*$/;
const AFTER_SENTENCE = /(?:^|[.?!:}\]]['")]*|\n[ \t]*\r?\n)\s*$/;

/** With `protectsBraces`, as in BibTeX, all that stands in braces keeps its letter case. */
export function findLatexMarkup(text: string, protectsBraces: boolean): Markup[] {
  return new LatexReader(text, protectsBraces).read();
}

/** Where the group that opens at each brace ends. */
export function matchBraces(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(/\\[^]|[{}]/g)) {
    if (token === '{') open.push(index);
    else if (token === '}' && open.length > 0) ends.set(open.pop()!, index + 1);
  }
  return ends;
}

class LatexReader {
  private readonly found: Markup[] = [];
  private readonly groupEnds: Map<number, number>;
  /** The closing braces that have a role, by their offsets. */
  private readonly closers = new Map<number, Markup>();
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly protectsBraces: boolean,
  ) {
    this.groupEnds = matchBraces(text);
  }

  read(): Markup[] {
    for (;;) {
      TOKEN.lastIndex = this.at;
      const match = TOKEN.exec(this.text);
      if (!match) return this.found;
      const { 0: token, index: start } = match;
      this.at = start + token.length;
      const closer = this.closers.get(start);
      const role = closer ? undefined : this.readToken(token, start);
      if (closer) this.found.push(closer);
      else if (role) this.found.push({ start, end: this.at, role });
    }
  }

  /** Moves past all that belongs to the token. */
  private readToken(token: string, start: number): MarkupRole | undefined {
    if (token in MATH_CLOSERS) return this.readMath(start, MATH_CLOSERS[token]!, LONGEST_FORMULA);
    if (/^\\[a-zA-Z]/.test(token)) return this.readCommand(token.replace(/^\\|\*$/g, ''), start);
    // Manuals set code between bars.
    if (token[0] === '|') return 'word';
    if (token === '%') return this.readComment(start);
    if (token === '&') return this.protectsBraces ? undefined : 'break';
    if (token === '{') {
      const inside = this.text.slice(this.at, this.groupEnds.get(start) ?? this.at);
      if (inside === '' || !(this.protectsBraces || /^[^\s{]*$/.test(inside))) return 'unseen';
      this.at += inside.length;
      return 'word';
    }
    if (ACCENT.test(token)) {
      if (!this.skipGroup() && /\w/.test(this.text.charAt(this.at))) this.at++;
      return 'word';
    }
    if (token === '\\\\') {
      this.skip(OPTION);
      return this.before(start, 200).split('\n').at(-1)!.includes(' & ') ? 'break' : 'unseen';
    }
    // The sign itself is text. A dot before a tie ends no sentence.
    if (/^\\[&\s]/.test(token)) this.found.push({ start, end: start + 1, role: 'unseen' });
    else return /^\\[%$#_-]/.test(token) ? 'word' : 'unseen';
    return undefined;
  }

  private readCommand(name: string, start: number): MarkupRole | undefined {
    if (name === 'begin') return this.readEnvironment(start);
    if (commands.isDeclaration(name)) return 'unseen';
    if (commands.isHeading(name)) return this.openText('break');
    if (commands.isFootnote(name)) return this.openFootnote(start);
    if (commands.isStyle(name)) {
      if (commands.takesSetting(name)) this.skipGroup();
      return this.openText('unseen');
    }
    if (commands.takesLine(name)) return this.skipLine();
    if (/^(?:verb|lstinline)$/.test(name)) this.skip(/([^\s{[])(?:(?!\1).){0,999}\1/y);
    while (this.skip(OPTION) || this.skipGroup());
    if (commands.isInvisible(name)) return 'unseen';
    if (name === 'end' || commands.isBreak(name)) return 'break';
    // A citation after a stop is a footnote mark, and a command between sentences sets something up.
    if (name.includes('cite') && /[.?!]~?$/.test(this.before(start, 2))) return 'unseen';
    const endsLine = /^[ \t]*(?:%|\r?\n|$)/.test(this.text.slice(this.at, this.at + 80));
    const isAlone = endsLine && /(?:^|\n)[ \t]*$/.test(this.before(start, 80));
    return isAlone && this.followsSentence(start) && this.text[this.at - 1] === '}'
      ? 'break'
      : 'word';
  }

  private readEnvironment(start: number): MarkupRole | undefined {
    const opener = this.skip(ENVIRONMENT);
    const name = opener?.[1];
    const closer = `\\end${opener?.[0]}`;
    if (commands.isMath(name)) return this.readMath(start, closer, Infinity);
    if (commands.isVerbatim(name)) {
      const end = this.text.indexOf(closer, this.at);
      this.at = end < 0 ? this.text.length : end + closer.length;
      return this.followsSentence(start) ? 'break' : 'word';
    }
    if (commands.takesTitle(name)) return this.openText('break');
    while (this.skip(OPTION) || this.skipGroup());
    return 'break';
  }

  /** A formula may hold the stop that ends its sentence. */
  private readMath(start: number, closer: string, limit: number): MarkupRole {
    const ahead = this.text.slice(this.at, this.at + limit);
    let length = ahead.indexOf(closer);
    while (closer[0] === '$' && ahead[length - 1] === '\\')
      length = ahead.indexOf(closer, length + 1);
    if (length < 0 && limit === Infinity) this.at = this.text.length;
    if (length < 0 || (closer === '$' && /\n\s*\n/.test(ahead.slice(0, length)))) return 'word';
    const inside = ahead.slice(Math.max(0, length - 80), length);
    this.at += length + closer.length;
    if (closer === '$' || closer === '\\)' || !FINAL_STOP.test(inside)) return 'word';
    this.found.push({ start, end: this.at - closer.length, role: 'word' });
    return 'break';
  }

  /** Only a plain remark between sentences is prose of its own. */
  private readComment(start: number): MarkupRole | undefined {
    const comment = this.skip(/.*/y)![0];
    const startsLine = /(?:^|\n)[ \t]*$/.test(this.before(start, 80));
    const isRemark = startsLine && /^%*(?:$| [^\\${}]*$)/.test(comment);
    const followsRemark = /(?:^|\n)[ \t]*%.*\s*$/.test(this.before(start, 200));
    const above = this.found.at(-1);
    const isHiddenAbove = above !== undefined && this.text.slice(above.end, start).trim() === '';
    const goesOn = followsRemark ? !isHiddenAbove : this.followsSentence(start);
    return isRemark && goesOn ? undefined : 'unseen';
  }

  private openText(role: MarkupRole): MarkupRole {
    while (this.skip(OPTION));
    const end = this.groupEnds.get(this.at);
    if (end !== undefined) this.closers.set(end - 1, { start: end - 1, end, role });
    if (this.text[this.at] === '{') this.at++;
    return role;
  }

  /** The sentence goes on after a footnote in its middle, whose own last stop is hidden for that. */
  private openFootnote(start: number): MarkupRole {
    this.skip(OPTION);
    const end = this.groupEnds.get(this.at);
    this.openText('break');
    if (end !== undefined && !/[.?!]['")]*$/.test(this.before(start, 4))) {
      const stop = /[.?!]['")]*\s*$|$/.exec(this.before(end - 1, 9))![0];
      this.closers.set(end - 1, { start: end - 1 - stop.length, end, role: 'unseen' });
    }
    return 'break';
  }

  private skipLine(): MarkupRole {
    while (this.skip(/[^{}\r\n]+/y) || this.skipGroup());
    return 'word';
  }

  private followsSentence(start: number): boolean {
    return AFTER_SENTENCE.test(this.before(start, 80));
  }

  private before(end: number, length: number): string {
    return this.text.slice(Math.max(0, end - length), end);
  }

  private skip(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** One that the selection cuts off goes to its end. */
  private skipGroup(): boolean {
    if (this.text[this.at] !== '{') return false;
    this.at = this.groupEnds.get(this.at) ?? this.text.length;
    return true;
  }
}
