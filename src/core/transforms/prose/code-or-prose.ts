// Tells words from code where the lexer cannot: it takes all that is no comment or literal for code.
// What gives prose away is names side by side, with no keyword or operator between them.
import { isBuiltIn, isKeyword, type NameSyntax } from '../../languages/keywords';
import { onFirstUse } from '../../text/on-first-use';
import { wordSet } from '../../text/word-set';

/** A judgement looks at no more than this of each end of a line. */
const VIEW = 200;

/** Common in English, and rare as names. */
const isFunctionWord = wordSet(`
  the an of to on at by is are was were be been it its we you your our they their he she his her my me
  that this these those which who what how why when with from and but not has have will can should would`);

const patterns = onFirstUse(() => {
  const word = String.raw`\p{L}[\p{L}\p{M}'’-]*`;
  return {
    quoted: /"(?:[^"\\]|\\.)*"|`[^`]*`|(?<![\p{L}\p{N}])'(?:[^'\\]|\\.)*'|\w+:\/\/\S+/gu,
    /** Words with only a space between them, none of which is a part of something longer. */
    run: new RegExp(
      String.raw`(?<![^\s(“‘¿¡*])${word}(?: ${word})+(?![^\s,.;:!?)”*…]|[.:]\w)`,
      'gu',
    ),
  };
});

const SIGNS_OF_CODE = [
  /[;{[(\\]$|^[})\]]|\{\s*\}|^[-+*/|&?:.,<>=!~@$#]+\w*[.([]/, // how a line starts or ends
  /=|&&|\|\||->|::|\+\+|<<|\s[*/+%<>|?^]\s|\s[-+*/|&%]$/, // operators
  /[\w>\]]\((?!e?s\))|[\w)]\[|^\(.*\(/, // calls and subscripts
  /^[.@$#]\w|^<[\w/?!]|\s--?[a-z]|\$[a-z_{(]/i, // members, decorators, tags, flags and variables
  /^[\w$"-]+\??: ?\S+,$|^[\w.-]+:\s*["\d[{]/, // entries
];
const signOfCode = onFirstUse(
  () => new RegExp(SIGNS_OF_CODE.map(({ source }) => source).join('|'), 'i'),
);

/** Such as `max_size`, `maxSize` and `os.path`. */
const NAME_IN_CODE = /\w_|_\w|[a-z][A-Z]|\w\.[a-z_]{2}/;

interface Evidence {
  /** The line with an empty pair of quotes for each literal. */
  bare: string;
  /** More words in a row than code has. */
  isSentence: boolean;
  /** Two words in a row that are no keywords. */
  hasPair: boolean;
  hasSigns: boolean;
  startsWithKeyword: boolean;
}

function evidenceOf(line: string, names: NameSyntax): Evidence {
  const seen = line.length > 2 * VIEW ? `${line.slice(0, VIEW)} … ${line.slice(-VIEW)}` : line;
  const bare = seen.replace(patterns().quoted, '""');
  let isSentence = /[。！？]/.test(bare);
  let hasPair = false;
  for (const run of bare.match(patterns().run) ?? []) {
    const words = run.split(' ');
    let inRow = 0;
    words.forEach((word, i) => {
      inRow = isKeyword(word, names) || NAME_IN_CODE.test(word) ? 0 : inRow + 1;
      if (inRow < 2) return;
      hasPair = true;
      const isEnglish = [word, words[i - 1]!].some((one) => isFunctionWord(one.toLowerCase()));
      isSentence ||= words.length > 2 && (isEnglish || words[i - 1] === 'a');
      isSentence ||= inRow > 3 && !names.runsBareWords;
    });
  }
  const first = /^[\w$]*/.exec(bare)![0];
  const startsWithKeyword =
    isKeyword(first, names) || (names.runsBareWords === true && isBuiltIn(first, names));
  return { bare, isSentence, hasPair, hasSigns: signOfCode().test(bare), startsWithKeyword };
}

/**
 * Whether lines that stand where code should are all prose. One that could be either, such as a
 * single word, is prose only if `isAlone`: nothing around it is code.
 */
export function readsAsProse(
  lines: Iterable<string>,
  names: NameSyntax,
  isAlone: boolean,
): boolean {
  let count = 0;
  let doubtful = 0;
  let hasSentence = false;
  let last = '';
  for (const line of lines) {
    if (line.trim() === '') continue;
    const evidence = evidenceOf(line.trim().replace(/^[-*] /, ''), names);
    const { bare, isSentence, hasPair, hasSigns, startsWithKeyword } = evidence;
    if (startsWithKeyword && names.runsBareWords && !/^\w+ (?:you|we|the|it|a|whom)\b/.test(bare))
      return false;
    if (isSentence ? STATEMENT.test(bare) : hasSigns) return false;
    // The last line of a wrapped sentence may be any word.
    if (!isSentence && startsWithKeyword && !/[.!?]$/.test(bare)) return false;
    hasSentence ||= isSentence;
    const isIndented = /^\s/.test(line);
    if (!hasPair || isIndented || (names.runsBareWords && !isAlone)) doubtful++;
    count++;
    last = isIndented ? '' : bare;
  }
  if (hasSentence || doubtful === 0) return count > 0;
  return count === 1 && isAlone && !NAME_IN_CODE.test(last) && /^[^"]*[^,:"]$/.test(last);
}

/** Code, whatever words it has. */
const STATEMENT = /\{$|\);$|^[\w$.]+\(.*[),]$|^[\w$.]+=\S|[^=]=>|^<\w.*>$/;
const IMPORT = /^(?:import [\w.]+(?: as \w+|(?:, [\w.]+)*)|from [\w.]+ import .*|import .*"")$/;
const RESULT = /^\w+ (?:\w|-?\d+|""|null|nil|None|[Tt]rue|[Ff]alse|self|this)$/;

/** Whether a line of a comment is code. After such a line, the next one needs less to be. */
export function isCommentedCode(line: string, names: NameSyntax, followsCode: boolean): boolean {
  const { bare, isSentence, hasPair, hasSigns, startsWithKeyword } = evidenceOf(line, names);
  if (STATEMENT.test(bare))
    return !(isSentence && /^\w+ \w+ \w+ /.test(bare) && !startsWithKeyword);
  if (isSentence) return false;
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

/** Code that nobody would take for a title or a sentence, in whatever text it stands. */
export function isEvidentCode(line: string, names: NameSyntax): boolean {
  if (!/[;{]$/.test(line.slice(-1)) || !/\s=\s|\w\(|\) \{$/.test(line)) return false;
  return !evidenceOf(line, names).isSentence;
}

const UNSPACED_NAME = /^[^\s=(){}[\];,<>"']*$/;
const MEMBER = /[\w$](?:\.|::)[A-Za-z_$]/;

/** Whether some of the lines are code rather than phrases. In plain text that takes more to tell. */
export function holdsCode(lines: readonly string[], names: NameSyntax, isInCode: boolean): boolean {
  const isSeveral = lines.filter((line) => line.trim() !== '').length > 1;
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
