// Where a number is a factor, a percent or a rate.
import type { Node, TsSymbol, Type } from '../shared/host.js';
import { functionOf, keyOf } from '../shared/syntax.js';
import type { Types } from '../shared/types.js';

/** A `factor` takes a fraction too. A `decimal` is a place that does not, such as a percent. */
export type Place = 'factor' | 'decimal';

const TAKE_DECIMALS = /^(multiply|divide|fraction|percent|plusPercent|minusPercent)$/;

/** The call of `map` or `flatMap` whose callback returns a node. */
function mapOf(node: Node, types: Types): Node | undefined {
  const { type } = node.parent;
  if (type !== 'ReturnStatement' && type !== 'ArrowFunctionExpression') return undefined;
  const call: Node | null = functionOf(node).parent;
  const isMap = call?.type === 'CallExpression' && /^(map|flatMap)$/.test(keyOf(call.callee) ?? '');
  return isMap && types.isBuiltIn(call) ? call : undefined;
}

function fieldsFor(property: Node, types: Types): TsSymbol[] {
  const key = keyOf(property);
  return key === undefined ? [] : expected(property.parent, types).flatMap((of) => of.getProperty(key) ?? []);
}

/**
 * The types that a node's place takes. In `lines: items.map(…)` the checker expects only what it has inferred
 * from the callback, so this also works inwards from the type of `lines`.
 */
function expected(node: Node, types: Types): readonly Type[] {
  const { parent } = node;
  if (parent.type === 'SpreadElement') {
    return /^(Array|Object)Expression$/.test(parent.parent.type) ? expected(parent.parent, types) : [];
  }
  const own = types.expectedOf(node);
  if (parent.type === 'Property') {
    return [...own, ...fieldsFor(parent, types).flatMap((field) => types.ofField(field, node))];
  }
  if (/^(Conditional|Logical|Chain)Expression$/.test(parent.type))
    return [...own, ...expected(parent, types)];
  const list = parent.type === 'ArrayExpression' ? parent : mapOf(node, types);
  if (!list) return own;
  const lists = expected(list, types);
  const isFlattened = list !== parent && keyOf(list.callee) === 'flatMap';
  return [...own, ...types.elementsOf(lists), ...(isFlattened ? lists : [])];
}

function calledWith({ parent }: Node, types: Types): string {
  return (parent.type === 'CallExpression' && types.ourFunction(parent)) || '';
}

/** What the place of a whole expression is, if it is one of the library's. */
export function placeOf(node: Node, types: Types): Place | undefined {
  const { parent } = node;
  if (parent.type === 'Property' && parent.value !== node) return undefined;
  const taken = expected(node, types);
  const takes = (field: string): boolean => taken.some((type) => types.isOurs(type.getProperty(field)));
  const called = calledWith(node, types);

  // Each of these two fields is in one member of the type Factor.
  if (takes('numerator') && takes('toExponential') && called !== 'toNumber') return 'factor';
  if (TAKE_DECIMALS.test(called)) return 'decimal';
  if (parent.type !== 'Property') return undefined;
  if (calledWith(parent.parent, types) === 'exchangePrices') return 'decimal';
  const isPercent =
    keyOf(parent) === 'percent' && fieldsFor(parent, types).some((field) => types.isOurs(field));
  return isPercent ? 'decimal' : undefined;
}
