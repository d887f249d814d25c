// How often the lexer agrees with TypeScript's parser on node_modules, and with Python's tokenize
// on Python's library. A literal that only one side finds, or finds with other ends, differs.
import {
  compare,
  parsedByPython,
  parsedByTypeScript,
  pythonFiles,
  scriptFiles,
  total,
} from '../core/literals/agreement';
import { printTable } from './measure';

const results = Object.entries({
  "TypeScript's parser": scriptFiles().map((path) => compare(parsedByTypeScript(path))),
  "Python's tokenize": parsedByPython(pythonFiles()).map(compare),
}).map(([parser, comparisons]) => ({ parser, files: comparisons.length, ...total(comparisons) }));

printTable(
  'Agreement on where literals start and end',
  results.map(({ parser, files, literals, differences, agreement }) => ({
    Parser: parser,
    Files: files,
    Literals: literals,
    Differences: differences.length,
    Agreement: `${(100 * agreement).toFixed(4)}%`,
  })),
);
for (const { differences } of results) console.log(differences.slice(0, 20).join('\n'));
