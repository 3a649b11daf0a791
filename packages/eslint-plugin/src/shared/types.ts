// What the type checker knows of a file, in this library's terms.
import type { Checker, Node, Program, SourceCode, TsNode, TsSymbol, Type } from './host.js';

const INSTALLED = /\/node_modules\/(exactmoney|@exactmoney\/[^/]+)\/$/;
const SPECIFIER = /^(exactmoney($|\/)|@exactmoney\/)/;
const packageOf = (node: TsNode): string | undefined =>
  /^(.*\/)dist\/types\//.exec(node.getSourceFile().fileName)?.[1];

const linked = /* @__PURE__ */ new WeakMap<Program, Set<string | undefined>>();

/** The folders that a program's imports of the library lead to. A link leads out of node_modules. */
function linkedPackages(program: Program): Set<string | undefined> {
  let folders = linked.get(program);
  if (!folders) {
    const modules = program
      .getSourceFiles()
      .flatMap(({ statements }) => statements.flatMap(({ moduleSpecifier }) => moduleSpecifier ?? []))
      .filter(({ text = '' }) => SPECIFIER.test(text))
      .flatMap((specifier) => program.getTypeChecker().getSymbolAtLocation(specifier)?.declarations ?? []);
    linked.set(program, (folders = new Set(modules.map(packageOf))));
  }
  return folders;
}

export class Types {
  readonly #program: Program;
  readonly #checker: Checker;
  readonly #nodes: { get(node: Node): TsNode };

  constructor(program: Program, services: NonNullable<SourceCode['parserServices']>) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#nodes = services.esTreeNodeToTSNodeMap;
  }

  /** The members of a union, or the one type. A type parameter stands for its constraint. */
  members(type: Type | undefined): readonly Type[] {
    const known = type && (this.#checker.getBaseConstraintOfType(type) ?? type);
    if (!known) return [];
    return known.isUnion() ? known.types : [known];
  }

  /** The types that an expression may have. */
  of(node: Node): readonly Type[] {
    return this.members(this.#checker.getTypeAtLocation(this.#nodes.get(node)));
  }

  /** The types that an expression's place takes. */
  expectedOf(node: Node): readonly Type[] {
    return this.members(this.#checker.getContextualType(this.#nodes.get(node)));
  }

  ofField(field: TsSymbol, at: Node): readonly Type[] {
    return this.members(this.#checker.getTypeOfSymbolAtLocation(field, this.#nodes.get(at)));
  }

  elementsOf(lists: readonly Type[]): readonly Type[] {
    return lists.flatMap((list) => this.members(list.getNumberIndexType()));
  }

  /** Whether each type that an expression may have is one of these keywords. */
  is(node: Node, ...keywords: string[]): boolean {
    return this.of(node).every((type) => keywords.includes(this.#checker.typeToString(type)));
  }

  /** Money alone has a field under the symbol `brand` that holds `accepts`. */
  isMoney(type: Type, at: Node): boolean {
    return (
      type.getProperty('amount') !== undefined &&
      type
        .getProperties()
        .filter(({ name }) => /^__@brand(\$\d+)?@/.test(name))
        .some((brand) => this.ofField(brand, at).some((held) => held.getProperty('accepts')))
    );
  }

  mayBeMoney(node: Node, types: readonly Type[] = this.of(node)): boolean {
    return types.some((type) => this.isMoney(type, node));
  }

  mustBeMoney(node: Node, types: readonly Type[] = this.of(node)): boolean {
    return types.length > 0 && types.every((type) => this.isMoney(type, node));
  }

  /** Whether the library declares this field. */
  isOurs(field: TsSymbol | undefined): boolean {
    return field?.declarations?.some((declaration) => this.#declares(declaration)) ?? false;
  }

  /** The library's own name for the function that is called, however it was imported. */
  ourFunction(call: Node): string | undefined {
    const declaration = this.#declarationOf(call);
    return declaration && this.#declares(declaration) ? declaration.name?.text : undefined;
  }

  /** Whether a call is of one of JavaScript's own functions. */
  isBuiltIn(call: Node): boolean {
    const file = this.#declarationOf(call)?.getSourceFile();
    return file !== undefined && this.#program.isSourceFileDefaultLibrary(file);
  }

  #declarationOf(call: Node): TsNode | undefined {
    return this.#checker.getResolvedSignature(this.#nodes.get(call))?.declaration;
  }

  /** The stand-ins for other libraries read a factor as their originals do, so they do not count. */
  #declares(declaration: TsNode): boolean {
    const folder = packageOf(declaration);
    if (
      !folder ||
      /\/(dist\/types\/compat|compat\/dist\/types)\//.test(declaration.getSourceFile().fileName)
    ) {
      return false;
    }
    return INSTALLED.test(folder) || linkedPackages(this.#program).has(folder);
  }
}
