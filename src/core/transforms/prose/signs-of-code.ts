// What a line shows of being code or prose. Prose has names side by side, with no operator between.
import type { NameSyntax } from '../../languages/keywords';
import { isBuiltIn, isKeyword } from '../../languages/names';
import { onFirstUse } from '../../text/on-first-use';
import { wordSet } from '../../text/word-set';

/** A judgement looks at no more than this of each end of a line. */
export const VIEW = 200;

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

const LINK = /(?<![\w\]])\[([^[\]]*)\]\([^()\s]*[/#.][^()\s]*\)/g;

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
export const NAME_IN_CODE = /\w_|_\w|[a-z][A-Z]|\w\.[a-z_]{2}/;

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

export function evidenceOf(line: string, names: NameSyntax): Evidence {
  const seen = line.length > 2 * VIEW ? `${line.slice(0, VIEW)} … ${line.slice(-VIEW)}` : line;
  const bare = seen.replace(LINK, '$1').replace(patterns().quoted, '""');
  let isSentence = /[。！？]/.test(bare);
  let hasPair = false;
  for (const run of bare.match(patterns().run) ?? []) {
    const words = run.split(' ');
    isSentence ||= words.length > 2 && /[a-z"”)][.?!]$/.test(bare);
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
