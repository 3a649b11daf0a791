import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints, readManifest } from '../repository.js';
import { type Doc, docOf, outsideName, statementsOf, targetOf, textOf, usesOf } from './declarations.js';

/** A name that an entry exports, or a type that its exports refer to. */
export interface Item {
  name: string;
  /** One object for one declaration, whichever entries reach it. */
  symbol: ts.Symbol;
  exported: boolean;
  /** A class or a constant that `export type` keeps out of running code. */
  typeOnly: boolean;
  kind: 'function' | 'constant' | 'class' | 'type';
  /** The name that signatures use. It is not `name` for a second export of one declaration. */
  localName: string;
  /** The declaration, with the comments of its members. */
  code: string;
  /** How a constant that holds a function is called. */
  calls: string[];
  /** `(a, options?)`, for a function. */
  parameters: string;
  /** The fields of a type or a class, in any of its forms, and the texts that it allows. */
  members: string[];
  doc: Doc;
}

export interface Entry {
  /** `exactmoney/storage/drizzle` */
  specifier: string;
  /** `storage-drizzle`, for the names of files. */
  slug: string;
  /** Exports first, each group in code point order. */
  items: Item[];
  /** The declaration for `require`, where that gives one value rather than the named exports. */
  required: string | undefined;
}

type Conditions = Record<'import' | 'require', { types: string } | undefined>;

/** Reads every entry of the package in `folder` from its built declarations. */
export function readSurface(folder: string): Entry[] {
  const manifest = readManifest(folder);
  const paths = entryPoints(manifest).map((specifier) => {
    const subpath = specifier.slice(manifest.name.length);
    const conditions = manifest.exports![`.${subpath}`] as Conditions;
    const files = [conditions.import, conditions.require].flatMap((x) => (x ? join(folder, x.types) : []));
    return { specifier, slug: subpath.slice(1).replaceAll('/', '-') || manifest.name, files };
  });
  const program = ts.createProgram(
    paths.flatMap(({ files }) => files),
    { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], strict: true, types: [] },
  );
  const checker = program.getTypeChecker();

  return paths.map(({ specifier, slug, files }) => {
    const [esm, cjs] = files.map((file) => {
      const source = program.getSourceFile(file);
      if (!source) throw new Error(`${file} is missing. Build it with: npm run bundle`);
      return source;
    });
    const assigned = cjs?.statements.some((node) => ts.isExportAssignment(node) && node.isExportEquals);
    return {
      specifier,
      slug,
      items: itemsOf(esm!, program, checker),
      required: assigned ? cjs!.text : undefined,
    };
  });
}

function itemsOf(source: ts.SourceFile, program: ts.Program, checker: ts.TypeChecker): Item[] {
  const exports = checker
    .getExportsOfModule(checker.getSymbolAtLocation(source)!)
    .map((alias) => ({ name: alias.name, alias, symbol: targetOf(alias, checker) }))
    .sort(byName);

  const names = new Map<ts.Symbol, string>();
  for (const { name, symbol } of exports) {
    if (statementsOf(symbol).length === 0) throw new Error(`${source.fileName}: cannot resolve ${name}`);
    if (!names.has(symbol) || name === plainName(symbol)) {
      names.set(symbol, name === 'default' ? plainName(symbol) : name);
    }
  }

  // A Map's iterator also visits what is added on the way, so this reaches types at any depth.
  const hidden: { name: string; symbol: ts.Symbol }[] = [];
  for (const user of names.keys()) {
    for (const { symbol: local } of statementsOf(user).flatMap((node) => usesOf(node, checker))) {
      const symbol = targetOf(local, checker);
      const [statement] = statementsOf(symbol);
      if (names.has(symbol) || outsideName(local) || !statement) continue;
      if (program.isSourceFileDefaultLibrary(statement.getSourceFile())) continue;
      let name = plainName(symbol);
      while ([...names.values()].includes(name)) name = `Base${name}`;
      names.set(symbol, name);
      hidden.push({ name, symbol });
    }
  }

  const rename = (local: ts.Symbol) => outsideName(local) ?? names.get(targetOf(local, checker));
  const item = (name: string, symbol: ts.Symbol, alias?: ts.Symbol): Item => {
    const statements = statementsOf(symbol);
    const calls =
      symbol.flags & ts.SymbolFlags.Variable ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
    return {
      name,
      symbol,
      exported: alias !== undefined,
      typeOnly: Boolean(alias && symbol.flags & ts.SymbolFlags.Value && isTypeOnly(alias, checker)),
      kind: calls.length > 0 ? 'function' : kindOf(symbol),
      localName: names.get(symbol)!,
      code: statements.map((node) => textOf(node, checker, rename)).join('\n'),
      calls: calls.map((call) =>
        checker.signatureToString(call, undefined, ts.TypeFormatFlags.NoTruncation).replace(/\$\d+/g, ''),
      ),
      parameters: parametersOf(checker.getTypeOfSymbol(symbol).getCallSignatures(), checker),
      members: membersOf(symbol, checker),
      doc: docOf(statements[0]!),
    };
  };
  return [
    ...exports.map(({ name, symbol, alias }) => item(name, symbol, alias)),
    ...hidden.sort(byName).map(({ name, symbol }) => item(name, symbol)),
  ];
}

function membersOf(symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const names = (type.isUnion() ? type.types : [type]).flatMap((form) => {
    if (form.isStringLiteral()) return [form.value];
    const own = checker.getPropertiesOfType(form).filter(({ declarations }) =>
      // What a string or an array inherits is not ours to keep, and nor are React's props.
      declarations?.some(
        (node) => !/\/lib\.[\w.]+\.d\.ts$|\/@types\/react\//.test(node.getSourceFile().fileName),
      ),
    );
    return own.map(({ name }) => name).filter((name) => !name.startsWith('__@'));
  });
  return [...new Set(names)];
}

function parametersOf(overloads: readonly ts.Signature[], checker: ts.TypeChecker): string {
  if (overloads.length === 0) return '';
  const lists = overloads.map(({ parameters }) => parameters).sort((a, b) => a.length - b.length);
  const names = lists.at(-1)!.map(({ name, valueDeclaration }, index) => {
    const optional = checker.isOptionalParameter(valueDeclaration as ts.ParameterDeclaration);
    return optional || index >= lists[0]!.length ? `${name}?` : name;
  });
  return `(${names.join(', ')})`;
}

function kindOf({ flags }: ts.Symbol): Item['kind'] {
  if (flags & ts.SymbolFlags.Function) return 'function';
  if (flags & ts.SymbolFlags.Class) return 'class';
  return flags & ts.SymbolFlags.Variable ? 'constant' : 'type';
}

function isTypeOnly(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): boolean {
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return false;
  if (symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  return isTypeOnly(checker.getImmediateAliasedSymbol(symbol), checker);
}

/** Without the `$1` that the bundler adds to keep two names apart. */
const plainName = (symbol: ts.Symbol) => symbol.name.replace(/\$\d+$/, '');

// Not localeCompare, whose order depends on the machine.
const byName = (a: { name: string }, b: { name: string }) => (a.name < b.name ? -1 : 1);
