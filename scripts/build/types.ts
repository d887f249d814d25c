// TypeScript declares every export of every file. This keeps what the public surface needs.
import { join } from 'node:path';
import ts from 'typescript';
import { root, temporaryFolder } from '../paths';
import { writeIfChanged } from './write-if-changed';

/** Returns a program made of the core's declaration files, and its index. */
function declareCore() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const outDir = temporaryFolder('types');
  const rootDir = join(root, 'src/core');
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  ts.createProgram([join(rootDir, 'index.ts')], {
    ...options,
    ...emitting,
    rootDir,
    outDir,
  }).emit();
  const program = ts.createProgram([join(outDir, 'index.d.ts')], { ...options, types: [] });
  return { program, index: program.getSourceFile(join(outDir, 'index.d.ts'))! };
}

/** The top-level statement that declares a symbol, if one does. */
function statementOf(declaration: ts.Node) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

export function buildTypes() {
  const { program, index } = declareCore();
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const kept = new Set<ts.Node>();

  function keep(symbol: ts.Symbol) {
    for (const statement of (original(symbol).declarations ?? []).map(statementOf)) {
      if (!statement || kept.has(statement)) continue;
      if (program.isSourceFileDefaultLibrary(statement.getSourceFile())) continue;
      kept.add(statement);
      keepWhatIsNamedIn(statement);
    }
  }
  function keepWhatIsNamedIn(node: ts.Node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) keep(symbol);
    node.forEachChild(keepWhatIsNamedIn);
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(index)!);
  exported.forEach(keep);
  const declarations = Array.from(kept, (node) =>
    node
      .getFullText()
      .trim()
      .replace(/^export /m, ''),
  );
  const names = exported.map((symbol) =>
    original(symbol).name === symbol.name
      ? symbol.name
      : `${original(symbol).name} as ${symbol.name}`,
  );
  const text = `${declarations.join('\n\n')}\n\nexport { ${names.join(', ')} };\n`;
  writeIfChanged(join(root, 'dist/core.d.ts'), text);
}
