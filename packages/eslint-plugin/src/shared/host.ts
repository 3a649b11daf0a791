// The little that the rules use of ESLint and TypeScript, whose own types would be a dependency.
// None of it is one of TypeScript's enums, since their numbers change between its versions.

/** An ESTree node. Which fields it has depends on `type`. */
export interface Node {
  readonly type: string;
  readonly parent: Node;
  readonly range: readonly [number, number];
  readonly name: string;
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
  readonly argument: Node;
  readonly expression: Node;
  readonly object: Node;
  readonly property: Node;
  readonly key: Node;
  readonly value: unknown;
  readonly computed: boolean;
  readonly optional: boolean;
  readonly callee: Node;
  readonly arguments: readonly Node[];
  readonly test: Node | null;
  readonly consequent: Node;
  readonly alternate: Node;
  readonly discriminant: Node;
  readonly init: Node | null;
  readonly properties: readonly Node[];
  readonly source: Node;
  readonly specifiers: readonly Node[];
  readonly imported: Node;
  readonly local: Node;
  readonly importKind?: string;
}

export interface Variable {
  readonly identifiers: readonly Node[];
}

export interface Scope {
  readonly upper: Scope | null;
  readonly set: ReadonlyMap<string, Variable>;
  readonly through: readonly { readonly identifier: Node }[];
}

/** An edit of the source, as ESLint takes it. */
export interface Edit {
  readonly range: readonly [number, number];
  readonly text: string;
}

export interface Suggestion {
  readonly messageId: 'use';
  readonly data: { readonly name: string };
  fix(): Edit[];
}

export interface SourceCode {
  readonly ast: { readonly body: readonly Node[] };
  readonly parserServices?: {
    readonly program?: Program | null;
    readonly esTreeNodeToTSNodeMap: { get(node: Node): TsNode };
  };
  getText(node: Node): string;
  getScope(node: Node): Scope;
  getCommentsInside(node: Node): readonly unknown[];
}

export interface Context {
  readonly sourceCode: SourceCode;
  report(problem: {
    node?: Node;
    loc?: { line: number; column: number };
    messageId: string;
    data?: Record<string, string>;
    suggest?: Suggestion[];
  }): void;
}

export interface TsNode {
  readonly name?: { readonly text?: string };
  readonly text?: string;
  readonly moduleSpecifier?: TsNode;
  getSourceFile(): SourceFile;
}

export interface SourceFile {
  readonly fileName: string;
  readonly statements: readonly TsNode[];
}

export interface TsSymbol {
  readonly name: string;
  readonly declarations?: readonly TsNode[];
}

export interface Type {
  readonly types: readonly Type[];
  isUnion(): boolean;
  getProperties(): readonly TsSymbol[];
  getProperty(name: string): TsSymbol | undefined;
  getNumberIndexType(): Type | undefined;
}

export interface Checker {
  getTypeAtLocation(node: TsNode): Type;
  getContextualType(node: TsNode): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getTypeOfSymbolAtLocation(symbol: TsSymbol, node: TsNode): Type;
  getSymbolAtLocation(node: TsNode): TsSymbol | undefined;
  getResolvedSignature(call: TsNode): { readonly declaration?: TsNode } | undefined;
  typeToString(type: Type): string;
}

export interface Program {
  getTypeChecker(): Checker;
  getSourceFiles(): readonly SourceFile[];
  isSourceFileDefaultLibrary(file: SourceFile): boolean;
}
