// Compares the literals that our lexer finds with those that a language's own parser finds.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import ts from 'typescript';
import { findLiterals } from '../../../src/core/languages/literals/reading/find';
import { initialState } from '../../../src/core/languages/lexer';

const LANGUAGES = {
  '.js': 'javascript',
  '.cjs': 'javascript',
  '.mjs': 'javascript',
  '.jsx': 'javascriptreact',
  '.ts': 'typescript',
  '.mts': 'typescript',
  '.cts': 'typescript',
  '.tsx': 'typescriptreact',
  '.py': 'python',
};

function filesIn(folder, wanted, skipped) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return skipped.test(entry.name) ? [] : filesIn(path, wanted, skipped);
    return entry.isFile() && wanted.test(entry.name) ? [path] : [];
  });
}

/** Unicode's tables are left out: their thousands of like files would flatter the result. */
export const scriptFiles = () =>
  filesIn(
    realpathSync(join(__dirname, '../../../node_modules')),
    /\.[cm]?[jt]sx?$/,
    /^@unicode$/,
  ).sort();

export function pythonFiles() {
  const code = 'import sysconfig; print(sysconfig.get_path("stdlib"))';
  const library = execFileSync('python3', ['-c', code]).toString().trim();
  return filesIn(library, /\.py$/, /^(?:site|dist)-packages$/).sort();
}

const LITERAL_KINDS = new Set([
  ts.SyntaxKind.StringLiteral,
  ts.SyntaxKind.NoSubstitutionTemplateLiteral,
  ts.SyntaxKind.TemplateExpression,
  ts.SyntaxKind.TemplateLiteralType,
  ts.SyntaxKind.RegularExpressionLiteral,
]);

export function parsedByTypeScript(path, text = readFileSync(path, 'utf8')) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const spans = [];
  for (const pending: ts.Node[] = [file]; pending.length > 0;) {
    const node = pending.pop();
    if (LITERAL_KINDS.has(node.kind)) spans.push([node.getStart(file), node.end]);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return { path, text, spans };
}

// Gives the outermost literals, since only Python 3.12 and later look inside an f-string.
const TOKENIZE = `
import io, itertools, json, sys, tokenize
units = lambda text: len(text.encode('utf-16-le')) // 2
for path in sys.stdin.read().splitlines():
    try:
        text = tokenize.open(path).read()
        tokens = list(tokenize.generate_tokens(io.StringIO(text).readline))
    except (SyntaxError, UnicodeError, tokenize.TokenError):
        continue
    lines = text.split('\\n')
    starts = [0, *itertools.accumulate(units(line) + 1 for line in lines)]
    offset = lambda row, column: starts[row - 1] + units(lines[row - 1][:column])
    spans, opened = [], []
    for token in tokens:
        kind = tokenize.tok_name[token.type]
        if kind == 'STRING' or kind.endswith('STRING_START'): opened.append(token.start)
        if kind == 'STRING' or kind.endswith('STRING_END'):
            start = opened.pop()
            if not opened: spans.append([offset(*start), offset(*token.end)])
    print(json.dumps({'path': path, 'text': text, 'spans': spans}))
`;

export function parsedByPython(paths) {
  const output = execFileSync('python3', ['-c', TOKENIZE], {
    input: paths.join('\n'),
    maxBuffer: 5e8,
  });
  return output
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** How many literals the parser found, and where just one of the two found one. */
export function compare({ path, text, spans }) {
  const language = LANGUAGES[extname(path)];
  const theirs = new Set<string>(spans.map(String));
  const onlyOurs = [];
  findLiterals(text, initialState(language), {
    onLiteral({ start, end, form, isNested }) {
      if (isNested && language === 'python') return;
      // We take the tag of a raw template for its prefix.
      const span = String([start + Math.max(0, form.open.indexOf('`')), end]);
      if (!theirs.delete(span)) onlyOurs.push(span);
    },
  });
  const differences = [...theirs, ...onlyOurs].map((span) => `${path} at ${span}`);
  return { literals: spans.length, differences };
}

export function total(comparisons) {
  const literals = comparisons.reduce((sum, each) => sum + each.literals, 0);
  const differences = comparisons.flatMap((each) => each.differences);
  return { literals, differences, agreement: 1 - differences.length / literals };
}
