import type { Context, Node } from '../shared/host.js';
import { type Rule, typedRule, type Visitors } from '../shared/rule.js';
import { argumentsText, suggest } from '../shared/suggest.js';
import { isWrapper, unwrapped } from '../shared/syntax.js';
import type { Types } from '../shared/types.js';
import { placeOf } from './factor-places.js';

const isArithmetic = (node: Node): boolean =>
  node.type === 'BinaryExpression' && /^([-+*/%]|\*\*)$/.test(node.operator);
const isLiteral = (node: Node, value: number): boolean => node.type === 'Literal' && node.value === value;
const isFromOne = (node: Node): boolean => /^[+-]$/.test(node.operator) && isLiteral(node.left, 1);
const isHundredth = (node: Node): boolean =>
  isArithmetic(node) && node.operator === '/' && isLiteral(node.right, 100);

/** The expressions that a node's value comes from. A call has none: `Math.floor(a / b)` is exact. */
function partsOf(node: Node): Node[] {
  if (isArithmetic(node) || node.type === 'LogicalExpression') return [node.left, node.right];
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'UnaryExpression' && /^[+-]$/.test(node.operator)) return [node.argument];
  return isWrapper(node) ? [node.expression] : [];
}

function hasFraction(node: Node): boolean {
  if (node.type === 'Literal') return typeof node.value === 'number' && !Number.isInteger(node.value);
  return partsOf(node).some(hasFraction);
}

const percentFunction = ({ operator }: Node): string => (operator === '+' ? 'plusPercent' : 'minusPercent');

/** The function that does a step exactly, and its arguments. */
function cureOf(node: Node): [name: string, ...given: Node[]] | undefined {
  const { operator, left, right } = node;
  if (operator === '/') return isHundredth(node) ? ['percent', left] : ['fraction', left, right];
  if (!isFromOne(node) || !isHundredth(right)) return undefined;
  return [percentFunction(node), right.left];
}

function visitors(context: Context, types: Types): Visitors {
  const source = context.sourceCode;
  const seen = new Set<Node>();

  const isInexact = (node: Node): boolean =>
    isArithmetic(node) &&
    (node.operator === '/' || isFromOne(node) || hasFraction(node)) &&
    types.is(node, 'number');

  /** The outermost steps of an expression that may be inexact. */
  const faultsIn = (node: Node): Node[] => (isInexact(node) ? [node] : partsOf(node).flatMap(faultsIn));

  /** Whether a step's value reaches the place as it is, so that an object can take its place. */
  const isResult = (node: Node, whole: Node): boolean =>
    node === whole || (node.parent.type === 'ConditionalExpression' && isResult(node.parent, whole));

  return {
    BinaryExpression(node) {
      if (!isInexact(node)) return;
      let whole = node;
      while (partsOf(whole.parent).includes(whole)) whole = whole.parent;
      if (seen.has(whole)) return;
      seen.add(whole);
      const place = types.is(unwrapped(whole), 'string') ? undefined : placeOf(whole, types);
      if (!place) return;

      for (const fault of faultsIn(whole)) {
        const [name, ...given] = place === 'factor' ? (cureOf(fault) ?? []) : [];
        if (name) {
          const isSafe = isResult(fault, whole) && given.flatMap(faultsIn).length === 0;
          const write = (callee: string): string => `${callee}(${argumentsText(source, ...given)})`;
          const offer = isSafe ? suggest(source, fault, name, write) : [];
          context.report({ node: fault, messageId: 'factor', data: { name }, suggest: offer });
        } else if (place === 'factor' && isFromOne(fault)) {
          const data = { name: percentFunction(fault), exact: EXACT[fault.operator]! };
          context.report({ node: fault, messageId: 'fromOne', data });
        } else {
          context.report({ node: fault, messageId: 'decimal', data: { name: EXACT[fault.operator]! } });
        }
      }
    },
  };
}

const EXACT: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
};

export const noFloatFactor: Rule = /* @__PURE__ */ typedRule(
  'Disallow working out a factor, percent or rate in floats',
  {
    factor: 'This is worked out in floats, and may be off before the money sees it. Use {{name}}().',
    fromOne:
      'This is worked out in floats, and may be off before the money sees it. Use {{name}}() with a percent, or {{exact}}() of exactmoney/decimal with a rate.',
    decimal:
      'This is worked out in floats, and may be off before the money sees it. Use {{name}}() of exactmoney/decimal, and toDecimal() where text is needed.',
  },
  visitors,
);
