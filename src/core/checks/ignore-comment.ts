// Finds a place for the comment that turns off one line, where it changes nothing else. The lexer
// tries each candidate; the patterns here cover what it does not know.
import { findDialect } from '../literals/dialects';
import type { CommentSyntax } from '../syntax/comments';
import { commentSyntax } from '../syntax/languages';
import { type LexerState, lexLine, sameState } from '../syntax/lexer';
import type { LineSource } from './live-scan';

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

const BARE: CommentSyntax = { open: '', close: '' };
const JSX_COMMENT: CommentSyntax = { open: '{/*', close: '*/}' };

/** What has to stay as it is at the top of a file. */
const HEADER = /^(?:#!|<\?xml|@charset|#.{0,80}coding[:=]|# ?(?:syntax|escape)=)/;
const ABOUT_NEXT_LINE = /@ts-(?:ignore|expect-error)|next-?line|(?:prettier|biome)-ignore/i;
const CONTINUATIONS: Record<string, string> = { powershell: '`', bat: '^', vb: ' _', vba: ' _' };
/** A comment belongs to the layout of these, so that any new one can change it. */
const FRAGILE = ['restructuredtext', 'jade', 'pug'];
const UNINDENTED = ['makefile', 'ignore'];
const YAML_ENTRY = /^ *(?:-(?: |$)|#)|:(?: |$)/;
/** Indented code, and the definition of a link. */
const MARKDOWN_VERBATIM = /^(?: {4}|\t| *\[[^\]]*\]:)/;
const LATEX_VERBATIM = /\\(begin|end)\{(?:[Vv]erbatim|lstlisting|minted)/;

/** `state` is the lexer's before the line. Undefined where no comment is harmless. */
export function ignoreComment(
  source: LineSource,
  line: number,
  state: LexerState,
): Insertion | undefined {
  const { text } = source.lineAt(line);
  if (line <= 1 && HEADER.test(text)) return undefined;
  const site = { text, previous: line > 0 ? source.lineAt(line - 1).text : '', state };
  if (/^(?:la)?tex$/.test(state.language))
    return isVerbatim(source, line) ? undefined : { character: 0, text: `% ${NEXT_LINE}\n` };

  const inForce = lexLine(text, state).regions.map(({ language }) => language);
  for (const language of new Set([inForce[0], inForce.at(-1), state.language])) {
    const syntax = commentSyntax(language ?? '');
    if (!language || !syntax || FRAGILE.includes(language)) continue;
    const insertion = above(site, language, syntax) ?? atEnd(site, language, syntax);
    if (insertion) return insertion;
  }
  return undefined;
}

function above(site: Site, language: string, usual: CommentSyntax): Insertion | undefined {
  const { text, previous, state } = site;
  if (isContinued(previous, language) || ABOUT_NEXT_LINE.test(previous)) return undefined;
  // What comes before PHP's opening tag is output.
  if (language === 'php' && text.trimStart().startsWith('<')) return undefined;
  // Anything else may be the middle of a plain value that spans lines.
  if (findDialect(language) === findDialect('yaml') && !YAML_ENTRY.test(text)) return undefined;
  const syntaxes = [BARE];
  // In markup a line of its own would split a paragraph, and in JSX the space between two words.
  if (usual.open !== '<!--' || (language === 'markdown' && text.startsWith('#')))
    syntaxes.push(usual);
  if (language.endsWith('react') && (/^[<{]/.test(text.trimStart()) || /[>}]$/.test(previous)))
    syntaxes.push(JSX_COMMENT);

  const indentation = UNINDENTED.includes(language) ? '' : /^[ \t]*/.exec(text)![0];
  const comment = syntaxes
    .map((syntax) => indentation + commented(NEXT_LINE, syntax))
    .find((candidate) => {
      const after = stateAfterComment(candidate, candidate.indexOf(NEXT_LINE), state);
      return after && readsTheSame(text, state, after);
    });
  return comment === undefined ? undefined : { character: 0, text: `${comment}\n` };
}

function atEnd(site: Site, language: string, syntax: CommentSyntax): Insertion | undefined {
  const { text, state } = site;
  const dialect = findDialect(language);
  // Where comments are only guessed, one after a value may become part of it.
  if (dialect ? dialect === findDialect('yaml') : syntax.close === '') return undefined;
  const isMarkdown = language === 'markdown';
  if (isContinued(text, language) || (isMarkdown && MARKDOWN_VERBATIM.test(text))) return undefined;

  // Markdown reads spaces at the end as a line break, and what follows a last bar as a cell.
  let character = text.length;
  while (isMarkdown && /[ \t|]/.test(text[character - 1] ?? '')) character--;
  const gap = syntax.open === '<!--' && !isMarkdown ? '' : ' ';
  const comment = gap + commented(THIS_LINE, syntax);
  const changed = text.slice(0, character) + comment + text.slice(character);
  const after = stateAfterComment(changed, character + comment.indexOf(THIS_LINE), state);
  const isHarmless = after && sameState(after, lexLine(text, state).state);
  return isHarmless ? { character, text: comment } : undefined;
}

function commented(marker: string, { open, close }: CommentSyntax): string {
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

function isContinued(line: string, language: string): boolean {
  return line
    .trimEnd()
    .endsWith(Object.hasOwn(CONTINUATIONS, language) ? CONTINUATIONS[language]! : '\\');
}

function isVerbatim(source: LineSource, line: number): boolean {
  for (let earlier = line - 1; earlier >= 0; earlier--) {
    const found = LATEX_VERBATIM.exec(source.lineAt(earlier).text);
    if (found) return found[1] === 'begin';
  }
  return false;
}
