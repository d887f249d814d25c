// Finds a place for the comment that turns off one line, where it changes nothing else. The lexer
// tries each candidate; the language's `newComments` covers what the lexer does not know.
import { languageOf } from '../../languages';
import { commentSyntax, type Language } from '../../languages/language';
import { type LexerState, lexLine, sameState } from '../../languages/lexer';
import type { LineSource } from '../scanning/live-scan';

/** Text to insert in the line. One that ends with "\n" is a new line above it. */
interface Insertion {
  character: number;
  text: string;
}

interface Site {
  text: string;
  previous: string;
  state: LexerState;
}

const THIS_LINE = 'stringsmith-ignore';
const NEXT_LINE = 'stringsmith-ignore-next-line';

/** For a line that is inside a block comment already. */
const BARE = '';

/** What has to stay as it is at the top of a file. */
const HEADER = /^(?:#!|<\?xml|@charset|#.{0,80}coding[:=]|# ?(?:syntax|escape)=)/;
const ABOUT_NEXT_LINE = /@ts-(?:ignore|expect-error)|next-?line|(?:prettier|biome)-ignore/i;

/** `state` is the lexer's before the line. Undefined where no comment is harmless. */
export function ignoreComment(
  source: LineSource,
  line: number,
  state: LexerState,
): Insertion | undefined {
  const { text } = source.lineAt(line);
  if (line <= 1 && HEADER.test(text)) return undefined;
  const site = { text, previous: line > 0 ? source.lineAt(line - 1).text : '', state };
  const { comments = [], newComments } = languageOf(state.language);
  if (newComments?.verbatimBlock) {
    if (isInBlock(source, line, newComments.verbatimBlock)) return undefined;
    return { character: 0, text: `${commented(NEXT_LINE, comments[0]!)}\n` };
  }
  const inForce = lexLine(text, state).regions.map(({ language }) => language);
  for (const id of new Set([inForce[0], inForce.at(-1), state.language])) {
    const language = languageOf(id ?? '');
    const usual = language.comments?.[0];
    if (!usual || language.newComments?.isFragile) continue;
    const insertion = above(site, language, usual) ?? atEnd(site, language, usual);
    if (insertion) return insertion;
  }
  return undefined;
}

function above(site: Site, language: Language, usual: string): Insertion | undefined {
  const { text, previous, state } = site;
  if (isContinued(previous, language) || ABOUT_NEXT_LINE.test(previous)) return undefined;
  const { newComments } = language;
  const syntaxes = [BARE, ...(newComments?.above?.(text, previous) ?? [usual])];
  const indentation = newComments?.isUnindented ? '' : /^[ \t]*/.exec(text)![0];
  const comment = syntaxes
    .map((syntax) => indentation + commented(NEXT_LINE, syntax))
    .find((candidate) => {
      const after = stateAfterComment(candidate, candidate.indexOf(NEXT_LINE), state);
      return after && readsTheSame(text, state, after);
    });
  return comment === undefined ? undefined : { character: 0, text: `${comment}\n` };
}

function atEnd(site: Site, language: Language, syntax: string): Insertion | undefined {
  const { text, state } = site;
  // Where comments are only guessed, one after a value may become part of it.
  if (!language.lexesCode && commentSyntax(syntax).close === '') return undefined;
  const { after: columnAfter = () => text.length } = language.newComments ?? {};
  const character = columnAfter(text);
  if (character === undefined || isContinued(text, language)) return undefined;
  // Between tags, a space would be part of the text.
  const gap = syntax.startsWith('<') && language.kind !== 'markdown' ? '' : ' ';
  const comment = gap + commented(THIS_LINE, syntax);
  const changed = text.slice(0, character) + comment + text.slice(character);
  const after = stateAfterComment(changed, character + comment.indexOf(THIS_LINE), state);
  const isHarmless = after && sameState(after, lexLine(text, state).state);
  return isHarmless ? { character, text: comment } : undefined;
}

function commented(marker: string, syntax: string): string {
  const { open, close } = commentSyntax(syntax);
  return `${open} ${marker} ${close}`.trim();
}

/** The state after the line, if the lexer takes what is at `offset` for a comment. */
function stateAfterComment(
  line: string,
  offset: number,
  before: LexerState,
): LexerState | undefined {
  const { regions, state } = lexLine(line, before);
  return regions.find(({ end }) => end > offset)?.kind === 'comment' ? state : undefined;
}

function readsTheSame(line: string, one: LexerState, other: LexerState): boolean {
  const [first, second] = [lexLine(line, one), lexLine(line, other)];
  return (
    sameState(first.state, second.state) &&
    JSON.stringify(first.regions) === JSON.stringify(second.regions)
  );
}

function isContinued(line: string, { newComments }: Language): boolean {
  return line.trimEnd().endsWith(newComments?.continuation ?? '\\');
}

function isInBlock(source: LineSource, line: number, ends: RegExp): boolean {
  for (let earlier = line - 1; earlier >= 0; earlier--) {
    const found = ends.exec(source.lineAt(earlier).text);
    if (found) return found[1] === 'begin';
  }
  return false;
}
