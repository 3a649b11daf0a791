import ts from 'typescript';

/** A doc comment, in its parts. Each is empty where the comment has none. */
export interface Doc {
  summary: string;
  examples: string[];
  throws: string;
}

export function targetOf(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level statements that declare a symbol: one for each overload, and none for a member. */
export function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

/** Every name in a declaration, in the order of its text. */
export function usesOf(node: ts.Node, checker: ts.TypeChecker): { node: ts.Node; symbol: ts.Symbol }[] {
  if (ts.isIdentifier(node)) {
    const symbol = checker.getSymbolAtLocation(node);
    return symbol ? [{ node, symbol }] : [];
  }
  const uses: ReturnType<typeof usesOf> = [];
  ts.forEachChild(node, (child) => void uses.push(...usesOf(child, checker)));
  return uses;
}

/** `import('big.js').default`, for a name that is imported from another package. */
export function outsideName(symbol: ts.Symbol): string | undefined {
  const [node] = symbol.declarations ?? [];
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier;
  if (!node || !from || !ts.isStringLiteral(from) || from.text.startsWith('.')) return undefined;
  if (ts.isImportSpecifier(node)) return `import('${from.text}').${(node.propertyName ?? node.name).text}`;
  return ts.isImportClause(node) ? `import('${from.text}').default` : `import('${from.text}')`;
}

/** A declaration's text under the names that `rename` gives, without `export` and `declare`. */
export function textOf(
  statement: ts.Node,
  checker: ts.TypeChecker,
  rename: (symbol: ts.Symbol) => string | undefined,
): string {
  const source = statement.getSourceFile().text;
  let text = '';
  let position = statement.getStart();
  for (const { node, symbol } of usesOf(statement, checker)) {
    text += source.slice(position, node.getStart()) + (rename(symbol) ?? node.getText());
    position = node.end;
  }
  return (text + source.slice(position, statement.end)).replace(/^(export )?(declare )?/, '');
}

export function withoutComments(code: string): string {
  const source = ts.createSourceFile('code.d.ts', code, ts.ScriptTarget.Latest, true);
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printFile(source)
    .trim();
}

export function docOf(statement: ts.Node): Doc {
  const { text } = statement.getSourceFile();
  const range = ts.getLeadingCommentRanges(text, statement.pos)?.at(-1);
  const comment = range && text.startsWith('/**', range.pos) ? text.slice(range.pos + 3, range.end - 2) : '';
  const [summary = '', ...tags] = comment.replace(/^[ \t]*\* ?/gm, '').split(/^ ?(?=@\w)/m);
  const bodies = (name: string) =>
    tags.filter((tag) => tag.startsWith(name)).map((tag) => tag.slice(name.length).trim());
  return {
    summary: summary.trim(),
    examples: bodies('@example').filter(Boolean),
    throws: bodies('@throws').join(' '),
  };
}
