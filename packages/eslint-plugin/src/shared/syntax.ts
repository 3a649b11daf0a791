import type { Node, Scope, SourceCode, Variable } from './host.js';

const WRAPPERS = /^(TS(As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/;

/** Whether a node has the value of the one expression inside it, as `a!` and `a as B` do. */
export const isWrapper = (node: Node): boolean => WRAPPERS.test(node.type);

export const unwrapped = (node: Node): Node => (isWrapper(node) ? unwrapped(node.expression) : node);

/** The name in `a.name`, `a['name']` or `{ name: … }`. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'Property') return undefined;
  const key = node.type === 'Property' ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** The function that a node is in, or else its program. */
export function functionOf({ parent }: Node): Node {
  return /^(Program|Function(Declaration|Expression)|ArrowFunctionExpression)$/.test(parent.type)
    ? parent
    : functionOf(parent);
}

/** What `name` means at a node. */
export function variableAt(source: SourceCode, node: Node, name: string): Variable | undefined {
  for (let scope: Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}
