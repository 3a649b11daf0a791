import type { Edit, Node, Scope, SourceCode, Suggestion } from './host.js';
import { variableAt } from './syntax.js';

// Each of these has every function that a rule suggests, for money on any calculator.
const ENTRIES = /^exactmoney(\/bigint|\/bigjs)?$/;

const after = ({ range: [, end] }: Node, text: string): Edit => ({ range: [end, end], text });

/** How to write the library's function `name` at a node, and the import that this needs. */
function reach(source: SourceCode, at: Node, name: string): [callee: string, ...edits: Edit[]] | undefined {
  const { body } = source.ast;
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  const ours = imports.filter((each) => ENTRIES.test(String(each.source.value)));
  const specifiers = ours.flatMap((each) => (each.importKind === 'type' ? [] : each.specifiers));

  for (const { type, local, imported, importKind } of specifiers) {
    if (importKind === 'type' || !variableAt(source, at, local.name)?.identifiers.includes(local)) continue;
    if (type === 'ImportNamespaceSpecifier') return [`${local.name}.${name}`];
    if (type === 'ImportSpecifier' && imported.name === name) return [local.name];
  }

  // A new name must neither be hidden here, nor hide a global that the file uses.
  let globals: Scope = source.getScope(at);
  while (globals.upper) globals = globals.upper;
  const isTaken = (local: string): boolean =>
    !!variableAt(source, at, local) || globals.through.some(({ identifier }) => identifier.name === local);
  let local = name;
  for (let count = 1; isTaken(local); count++) local = `${name}Money${count > 1 ? count : ''}`;
  const specifier = local === name ? name : `${name} as ${local}`;

  const named = specifiers.findLast(({ type }) => type === 'ImportSpecifier');
  if (named) return [local, after(named, `, ${specifier}`)];

  const line = `import { ${specifier} } from ${ours[0] ? source.getText(ours[0].source) : "'exactmoney'"};`;
  if (imports[0]) return [local, after(ours[0] ?? imports[0], `\n${line}`)];
  // A file with neither imports nor exports may be CommonJS, where an import would break it.
  if (!body.some(({ type }) => type.startsWith('Export'))) return undefined;
  const [start] = body.find((statement) => !Reflect.get(statement, 'directive'))!.range;
  return [local, { range: [start, start], text: `${line}\n` }];
}

/** Offers to replace a node with what `write` makes of the library's function `name`. */
export function suggest(
  source: SourceCode,
  node: Node,
  name: string,
  write: (callee: string) => string,
): Suggestion[] {
  const found = source.getCommentsInside(node).length === 0 && reach(source, node, name);
  if (!found) return [];
  const [callee, ...edits] = found;
  const fix = (): Edit[] => [...edits, { range: node.range, text: write(callee) }];
  return [{ messageId: 'use', data: { name }, fix }];
}

/** Expressions as the arguments of a call. */
export function argumentsText(source: SourceCode, ...nodes: Node[]): string {
  return nodes
    .map((node) => (node.type === 'SequenceExpression' ? `(${source.getText(node)})` : source.getText(node)))
    .join(', ');
}
