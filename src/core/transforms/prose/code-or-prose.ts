// Tells words from code where the lexer cannot: it takes all that is no comment or literal for code.
import type { NameSyntax } from '../../languages/keywords';
import { splitLines } from '../../text/lines';
import { evidenceOf, NAME_IN_CODE, VIEW } from './signs-of-code';

/**
 * Whether lines that stand where code should are all prose. One that could be either, such as a
 * single word, is prose only if `isAlone`: nothing around it is code.
 */
export function readsAsProse(
  lines: Iterable<string>,
  names: NameSyntax,
  isAlone: boolean,
): boolean {
  const counts = { sentence: 0, phrase: 0, word: 0, suspect: 0 };
  let last = '';
  for (const line of lines) {
    if (line.trim() === '') continue;
    const reading = readingOf(line, names, isAlone);
    if (reading === 'code') return false;
    counts[reading]++;
    last = line;
  }
  const { sentence, phrase, word, suspect } = counts;
  // A wrapped sentence may leave anything on a line.
  if (sentence > 0 || suspect > 0)
    return sentence > suspect || (sentence === suspect && /\w[.?!]$/.test(last));
  if (word === 0) return phrase > 0;
  return (
    word + phrase === 1 &&
    isAlone &&
    !NAME_IN_CODE.test(last) &&
    /^[^\s"'][^"]*(?<![,:])$/.test(last)
  );
}

type Reading = 'code' | 'suspect' | 'word' | 'phrase' | 'sentence';

/** After a command's name, these words make it an ordinary verb or conjunction. */
const AFTER_ORDINARY_WORD = /^\w+ (?:you|we|the|it|a|whom)\b/;

function readingOf(line: string, names: NameSyntax, isAlone: boolean): Reading {
  const evidence = evidenceOf(line.trim().replace(/^[-*] /, ''), names);
  const { bare, isSentence, hasPair, hasSigns, startsWithKeyword } = evidence;
  if (STATEMENT.test(bare) || /"""|'''|(?<![\w/*`])\*+\/(?!\S)/.test(line)) return 'code';
  if (startsWithKeyword && names.runsBareWords && !AFTER_ORDINARY_WORD.test(bare)) return 'code';
  if (isSentence) return 'sentence';
  if (hasSigns) return /\s=\s|;$/.test(bare) ? 'code' : 'suspect';
  const isHeadline = isAlone && hasPair && /^[a-z ]+$/.test(line) && !/^\s/.test(line);
  if (startsWithKeyword && !isHeadline && !/[.!?]$/.test(bare)) return 'suspect';
  return hasPair && !/^\s/.test(line) && (isAlone || !names.runsBareWords) ? 'phrase' : 'word';
}

/** Code, whatever words it has. */
const STATEMENT = /\{$|\w\(.*\);$|^[\w$.]+\(.*[),]$|^[\w$.]+=\S|[^=]=>|^<\w.*>$/;
const IMPORT = /^(?:import [\w.]+(?: as \w+|(?:, [\w.]+)*)|from [\w.]+ import .*|import .*"")$/;
const RESULT = /^\w+ (?:\w|-?\d+|""|null|nil|None|[Tt]rue|[Ff]alse|self|this)$/;

/** Whether a line of a comment is code. After such a line, the next one needs less to be. */
export function isCommentedCode(line: string, names: NameSyntax, followsCode: boolean): boolean {
  const { bare, isSentence, hasPair, hasSigns, startsWithKeyword } = evidenceOf(line, names);
  if (isSentence)
    return /\{$|\);$/.test(bare) && (startsWithKeyword || !/^\w+ \w+ \w+ /.test(bare));
  if (STATEMENT.test(bare)) return !/^<(?:p|li|h\d|summary)>/.test(bare);
  if (IMPORT.test(bare)) return true;
  if (startsWithKeyword && !/\w[.!?]$/.test(bare)) {
    const isStatement = !bare.includes(' ') || bare.endsWith(':') || RESULT.test(bare);
    return hasSigns || followsCode || (!hasPair && (isStatement || NAME_IN_CODE.test(bare)));
  }
  // "calls f() twice" only mentions code.
  if (hasSigns)
    return !/^[A-Za-z][a-z]*:? [\w`"]/.test(bare) || /;$|\s=\s|^\w+: \S+$|\s--?[a-z]/.test(bare);
  return followsCode && !hasPair;
}

const EVIDENT_CODE = [
  /(?:\s=\s|\w\().*;$|[\w)] \{$/,
  /^(?:def|class|if|elif|for|while|with) .*\w\(.*\):$/,
  /^from [a-z_][\w.]* import [\w*]|^[a-z_][\w.]* = [\w.]+\(.*\)$/,
];

/** Code that nobody would take for a title or a sentence, in whatever text it stands. */
export function isEvidentCode(line: string, names: NameSyntax): boolean {
  const mayBe = ';{:)'.includes(line.slice(-1)) || line.startsWith('from ');
  if (!mayBe || line.length > 2 * VIEW) return false;
  return EVIDENT_CODE.some((pattern) => pattern.test(line)) && !evidenceOf(line, names).isSentence;
}

const LINES_JUDGED = 40;
const LINE_OF_PROGRAM = /\{$|^[})\]]+[;,]?$|\w\(.*\)[;:]?$|\s=\s.*;$/;

/** Whether a text of no known language is evidently a program: a good part of its lines are code. */
export function isProgram(text: string, names: NameSyntax): boolean {
  const start = text.slice(0, LINES_JUDGED * 80);
  // A fence shows that the code is an example.
  if (!/[({]/.test(start) || start.includes('```')) return false;
  const lines = splitLines(start)
    .map((line) => line.trim())
    .filter((line) => /^[^/*#]/.test(line));
  const code = lines.filter((line) => {
    const { hasSigns, isSentence } = evidenceOf(line, names);
    return hasSigns && !isSentence && /[^\w\s]/.test(line.replace(/[,;.]/g, ''));
  });
  const sure = code.filter((line) => LINE_OF_PROGRAM.test(line) && /[={;]/.test(line));
  return sure.length > 1 && code.length * 2 >= lines.length;
}

const UNSPACED_NAME = /^[^\s=(){}[\];,<>"']*$/;
const MEMBER = /[\w$](?:\.|::)[A-Za-z_$]/;

/** Whether some of the lines are code rather than phrases. In plain text that takes more to tell. */
export function holdsCode(lines: readonly string[], names: NameSyntax, isInCode: boolean): boolean {
  // Among phrases, "class name" is one too.
  const isPhrase = (line: string): boolean =>
    /^\w+ \w[\w ]*$/.test(line) && evidenceOf(line, names).hasPair;
  const isSeveral =
    isInCode && lines.filter((line) => line.trim() !== '').length > 1 && !lines.some(isPhrase);
  return lines.some((typed) => {
    const line = typed.trim();
    if (!isInCode && /^[\w -]*$/.test(line) && !/_|[a-z][A-Z]/.test(line)) return false;
    const { bare, isSentence, hasPair, hasSigns, startsWithKeyword } = evidenceOf(line, names);
    const hasCompound = /[^\W_]_[^\W_]|[a-z][A-Z]/.test(bare);
    // `user.first.name` is one name, in dot case.
    if (UNSPACED_NAME.test(line))
      return MEMBER.test(line) && (/^(?:this|self)\./.test(line) || (isInCode && hasCompound));
    if (isSentence) return isInCode && STATEMENT.test(bare);
    if (startsWithKeyword && hasCompound) return true;
    if (!isInCode) return hasSigns && (hasCompound || /[;{]$|\w\((?!e?s\))/.test(bare));
    if (!hasPair && /^[a-z_]\w*, /.test(bare) && !/[.!?]$/.test(bare)) return true;
    if (hasSigns || (hasCompound && /[.:([{+*-]/.test(bare))) return true;
    const isStatement = isSeveral || typed !== line || bare.endsWith(':') || IMPORT.test(bare);
    return startsWithKeyword && (isStatement || names.ignoresCase === true) && !hasPair;
  });
}
