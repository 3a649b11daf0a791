// Works out the imports that an `@example` leaves unwritten.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints, readManifest } from '../repository.js';
import type { DocExample } from './doc-comments.js';

export interface Entry {
  specifier: string;
  /** The names it exports at run time. */
  names: string[];
  /** Where its exports, types among them, are declared. */
  declarations: { file: string; statement: number }[];
}

/** Reads the public entry points of the repository at `base` from their source. */
export function readEntries(base: string): Entry[] {
  const specifiers = entryPoints(readManifest(base));
  const files = specifiers.map((specifier) =>
    join(base, 'packages/exactmoney/src', `${specifier.slice('exactmoney/'.length) || 'index'}.ts`),
  );
  const { config } = ts.readConfigFile(join(base, 'tsconfig.json'), (file) => ts.sys.readFile(file));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, base);
  const program = ts.createProgram(files, { ...options, noLib: true, lib: [] });
  const checker = program.getTypeChecker();

  return files.map((file, index) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`package.json exports ${specifiers[index]}, but ${file} is no module`);
    const exported = checker.getExportsOfModule(module).map((symbol) => ({
      name: symbol.name,
      target: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
    return {
      specifier: specifiers[index]!,
      names: exported.filter(({ target }) => target.flags & ts.SymbolFlags.Value).map(({ name }) => name),
      declarations: exported
        .flatMap(({ target }) => target.declarations ?? [])
        .map((node) => ({
          file: relative(base, node.getSourceFile().fileName).replaceAll('\\', '/'),
          statement: node.getSourceFile().statements.findIndex(({ end }) => node.end <= end),
        })),
    };
  });
}

/**
 * Maps each name that `example` may use to the entry point it comes from: `exactmoney` and its currencies,
 * under the entry that exports the documented symbol. For a symbol that is not public, that is the entry
 * which exports something else from its file, or failing that from its package.
 */
export function scopeOf(example: DocExample, entries: Entry[]): Map<string, string> {
  const named = (specifier: string) => entries.filter((entry) => entry.specifier === specifier);
  const rootFirst = [...named('exactmoney'), ...entries];
  const exporting = (matches: (declaration: Entry['declarations'][number]) => boolean) =>
    rootFirst.find(({ declarations }) => declarations.some(matches));
  const packageFolder = example.file.replace(/\/src\/.*/, '/');
  const home =
    exporting(({ file, statement }) => file === example.file && statement === example.statement) ??
    exporting(({ file }) => file === example.file) ??
    exporting(({ file }) => file.startsWith(packageFolder));

  const layers = [...named('exactmoney/currencies'), ...named('exactmoney'), ...(home ? [home] : [])];
  return new Map(layers.flatMap(({ specifier, names }) => names.map((name) => [name, specifier] as const)));
}

/** Adds an import for each name in `scope` that `code` uses and does not declare. No line moves. */
export function withImports(code: string, scope: Map<string, string>): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const free = new Set<string>();
  const collect = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && scope.has(node.text)) free.add(node.text);
    ts.forEachChild(node, collect);
  };
  collect(source);
  for (const name of source.statements.flatMap(declaredNames)) free.delete(name);
  return [code, ...[...free].map((name) => `import { ${name} } from '${scope.get(name)}';`)].join('\n\n');
}

function declaredNames(node: ts.Node | undefined): string[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isImportDeclaration(node)) {
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap(declaredNames);
  }
  if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) {
    return [...node.elements].flatMap(declaredNames);
  }
  return declaredNames((node as ts.NamedDeclaration).name);
}
