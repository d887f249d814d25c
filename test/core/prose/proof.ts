// Asks TypeScript's parser and Python's tokenize whether a prose command has changed a program.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import fc from 'fast-check';
import ts from 'typescript';
import { pythonFiles, scriptFiles } from '../literals/agreement';
import { SEED } from '../properties';
import { runOn } from './selecting';

export const PROSE_COMMANDS = [
  'capitalizeSentences',
  'sentenceCase',
  'titleCase',
  'nameCase',
  'splitSentences',
  'reverseWords',
];

/** Written apart from the product's list, from the tools' manuals. */
const DIRECTIVE =
  /^#!.*|(?:eslint|jshint|tslint|prettier|istanbul|c8|v8|biome)[- :](?:disable|enable|ignore|env).*|^\/\*\s*(?:global|eslint|jshint) [^]*?\*\/|@ts-\S+|[#@]__PURE__|sourceMappingURL=.*|SPDX-.*|<reference .*|falls through\W*$|# ?(?:noqa|type: |pylint:|pragma: |fmt:|isort:|mypy:|flake8:).*|-\*-.*-\*-/gm;

function parseScripts(texts) {
  return texts.map((text) => {
    const file = ts.createSourceFile('a.js', text, ts.ScriptTarget.Latest);
    const parsed = { tokens: [], directives: [], literals: [] };
    const describe = (tag) =>
      // The type of a parameter that has members is their tags, with their descriptions.
      [tag.tagName, tag.name, tag.typeExpression?.type]
        .map((part) => part?.jsDocPropertyTags?.map(describe) ?? part?.getText(file))
        .join(' ');
    let done = 0;
    for (const pending: ts.Node[] = [file]; pending.length > 0;) {
      const node = pending.pop();
      const children = ts.isJSDoc(node) ? [] : node.getChildren(file);
      if (ts.isJSDoc(node)) parsed.directives.push(...(node.tags ?? []).map(describe));
      else if (children.length > 0) pending.push(...children.toReversed());
      else if (node.getStart(file) >= done) {
        const start = node.getStart(file);
        parsed.directives.push(...(text.slice(done, start).trim().match(DIRECTIVE) ?? []));
        parsed.tokens.push(text.slice(start, (done = node.end)));
        if (/^["'`}]./s.test(parsed.tokens.at(-1))) parsed.literals.push([start, done]);
      }
    }
    return parsed;
  });
}

const TOKENIZE = `
import io, itertools, json, sys, tokenize
def parse(text):
    starts = [0, *itertools.accumulate(len(line.encode('utf-16-le')) // 2 for line in io.StringIO(text))]
    parsed = {'tokens': [], 'comments': [], 'literals': []}
    try:
        for token in tokenize.generate_tokens(io.StringIO(text).readline):
            if token.type == tokenize.COMMENT: parsed['comments'].append(token.string)
            elif token.type != tokenize.NL: parsed['tokens'].append(token.string)
            if tokenize.tok_name[token.type] in ('STRING', 'FSTRING_MIDDLE'):
                parsed['literals'].append([starts[row - 1] + column for row, column in (token.start, token.end)])
    except (tokenize.TokenError, SyntaxError) as error:
        parsed['tokens'].append(type(error).__name__)
    return parsed
json.dump([parse(text) for text in json.load(sys.stdin)], sys.stdout)`;

function parsePython(texts) {
  const options = { input: JSON.stringify(texts), maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync('python3', ['-c', TOKENIZE], options).toString()).map(
    (parsed) => ({
      ...parsed,
      directives: parsed.comments.flatMap((comment) => comment.match(DIRECTIVE) ?? []),
    }),
  );
}

export const PARSERS = {
  javascript: {
    parse: parseScripts,
    files: () => scriptFiles().filter((path) => /\.[cm]?js$/.test(path)),
  },
  python: { parse: parsePython, files: pythonFiles },
};

/** Up to twelve whole lines. A selection inside a literal is prose, and so proves nothing. */
function rangesIn(text, literals, count, seed) {
  const lines = [...text.matchAll(/.+/g)];
  return fc
    .sample(fc.noBias(fc.tuple(fc.nat(lines.length - 1), fc.nat(11))), { seed, numRuns: count })
    .map(([first, more]) => {
      const [from, to] = [lines[first], lines[Math.min(first + more, lines.length - 1)]];
      return { start: from.index, end: to.index + to[0].length };
    })
    .filter(({ start, end }) => {
      const first = start + Math.max(0, text.slice(start, end).search(/\S/));
      return !literals.some(([from, to]) => from <= first && text.slice(to, end).trim() === '');
    });
}

/** Reverse Words turns one line of code round if that is a list, a name or an operation. */
function commandsFor(selected) {
  return PROSE_COMMANDS.filter((id) => id !== 'reverseWords' || selected.trim().includes('\n'));
}

/** One row for each command and selection. `run` gives the document after the command. */
export function prove(language, fileCount, rangeCount, run = (...given) => runOn(...given).text) {
  const { parse, files } = PARSERS[language];
  const isUsual = (path) => statSync(path).size > 1000 && statSync(path).size < 30_000;
  const all = files().filter(isUsual);
  const chosen = fc.noBias(
    fc.shuffledSubarray(all, { minLength: fileCount, maxLength: fileCount }),
  );
  return fc.sample(chosen, { seed: SEED, numRuns: 1 })[0].flatMap((path, index) => {
    const text = readFileSync(path, 'utf8');
    const [before] = parse([text]);
    const selections = [
      { start: 0, end: text.length },
      ...rangesIn(text, before.literals, rangeCount, index),
    ];
    const changed = [];
    const rows = selections.flatMap((selection, i) =>
      commandsFor(text.slice(selection.start, selection.end)).map((id) => {
        const result = run(id, language, text, [selection]);
        const row = { id, path, selection, isWhole: i === 0, isChanged: result !== text };
        if (row.isChanged) changed.push([row, result]);
        return row;
      }),
    );
    parse(changed.map(([, result]) => result)).forEach((after, i) => {
      changed[i][0].token = firstDifference(before.tokens, after.tokens);
      changed[i][0].directive = firstDifference(before.directives, after.directives);
    });
    return rows;
  });
}

function firstDifference(before, after) {
  const at = [...before, undefined].findIndex((one, i) => one !== after[i]);
  return at < 0 ? undefined : `${before[at]} → ${after[at]}`.slice(0, 200);
}
