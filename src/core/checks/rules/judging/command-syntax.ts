// Where values need no quotes, as in YAML and Makefiles, a curly quote or a dash may be prose.
// These are the places where it stands for syntax. Every repeat is bounded.
import type { Line } from './line';

const OPENER = '[\u201c\u201d\u201e\u2018]';
const CLOSER = '[\u201c\u201d\u2019]';
const QUOTED = `${OPENER}[^\u201c-\u201e\u2018\u2019]{0,300}${CLOSER}`;
const DASH = '[\u2010-\u2015\u2212]';

/** A sentence in quotation marks is a quotation. */
const QUOTED_VALUE = new RegExp(
  String.raw`${QUOTED}(?<! \S{1,99}[.!?\u2026]${CLOSER}) {0,99}`,
  'y',
);
const QUOTED_ARGUMENT = new RegExp(String.raw`(?<=[\s=[(,])${QUOTED}(?![A-Za-z])`, 'y');
const OPENS_BEFORE = new RegExp(
  `(?<=(${OPENER}[^\u201c-\u201e\u2018\u2019]{0,300}))${CLOSER}`,
  'y',
);
const OPTION = new RegExp(
  String.raw`(?<=[\s["']-?)${DASH}-?[A-Za-z](?![^\u2013\u2014]{0,99}\S[\u2013\u2014])`,
  'y',
);
const LIST_ITEM = new RegExp(`(?<=^ {0,99})${DASH} `, 'y');

const COMMAND_KEY = String.raw`^[ -]{0,99}(?:run|\w{0,9}script|commands?|cmds?|args|entrypoint|shell):`;
const COMMAND = new RegExp(COMMAND_KEY);
const OPENS_COMMANDS = new RegExp(`${COMMAND_KEY} *[-|>+]*$`);
/** A program's name or a variable, and then nothing but ASCII, quotes and dashes. */
const LOOKS_LIKE_COMMAND =
  /^[\s-]*(?:[\w.-]+(?:: |=))?(?![\w.-]+(?:: |=))[a-z./$\u2010-\u2015][\0-\x7f\u2010-\u201e\u2212]*$/;

export function actsAsSyntax(line: Line, offset: number): boolean {
  const { kind } = line.regionAt(offset);
  if (kind === 'comment') return false;
  if (startsValue(line, offset) && line.matchesAt(LIST_ITEM, offset)) return true;
  if (line.matchesAt(OPTION, offset))
    return kind === 'code' || line.once(isCommand) || line.holds(LOOKS_LIKE_COMMAND);
  OPENS_BEFORE.lastIndex = offset;
  const quoted = OPENS_BEFORE.exec(line.text)?.[1];
  return (
    opensString(line, offset) || (quoted !== undefined && opensString(line, offset - quoted.length))
  );
}

function opensString(line: Line, offset: number): boolean {
  const { kind, end } = line.regionAt(offset);
  const isWhole = line.matchesAt(QUOTED_VALUE, offset) && QUOTED_VALUE.lastIndex >= end;
  if (isWhole && startsValue(line, offset)) return true;
  const isInCommand = kind === 'code' || (line.once(isCommand) && !line.holds(/["']/));
  return isInCommand && line.matchesAt(QUOTED_ARGUMENT, offset);
}

/** The lines of a block of text are a region from their very start. */
function startsValue(line: Line, offset: number): boolean {
  const { start } = line.regionAt(offset);
  if (start === 0) return offset === 0 && line.isFirst;
  return offset === start || (offset === start + 1 && line.text[start] === ' ');
}

function isCommand({ text, surroundings }: Line): boolean {
  const indentationOf = (one: string): number => one.search(/[^ -]|$/);
  const opens = (above: string = ''): boolean =>
    OPENS_COMMANDS.test(above) && indentationOf(above) < indentationOf(text);
  return (
    COMMAND.test(text) || [-1, -2, -3].some((distance) => opens(surroundings.lineAt(distance)))
  );
}
