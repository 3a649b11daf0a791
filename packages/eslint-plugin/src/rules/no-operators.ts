import type { Context, Node } from '../shared/host.js';
import { type Rule, typedRule, type Visitors } from '../shared/rule.js';
import { argumentsText, suggest } from '../shared/suggest.js';
import { keyOf } from '../shared/syntax.js';
import type { Types } from '../shared/types.js';

const FUNCTIONS: Record<string, string> = {
  '<': 'lessThan',
  '<=': 'lessThanOrEqual',
  '>': 'greaterThan',
  '>=': 'greaterThanOrEqual',
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'allocateWithRemainder',
  '**': 'multiply',
};

const SEARCHES: Record<string, string> = {
  includes: 'some',
  indexOf: 'findIndex',
  lastIndexOf: 'findLastIndex',
};

function visitors(context: Context, types: Types): Visitors {
  const source = context.sourceCode;

  // A test against null, or against another member of a union such as 'free', compares no amounts.
  const couldBeMoney = (node: Node): boolean => types.mayBeMoney(node) || types.is(node, 'any', 'unknown');
  const comparesMoney = (a: Node, b: Node): boolean =>
    (types.mayBeMoney(a) && couldBeMoney(b)) || (types.mayBeMoney(b) && couldBeMoney(a));

  /** Reports an operator. With `operands` that are surely money, it offers the call, after `prefix`. */
  function report(node: Node, messageId: string, name: string, operands?: Node[], prefix = ''): void {
    const write = (callee: string): string => `${prefix}${callee}(${argumentsText(source, ...operands!)})`;
    const isSafe = operands?.every((operand) => types.mustBeMoney(operand));
    const data = { operator: node.operator, name };
    context.report({ node, messageId, data, suggest: isSafe ? suggest(source, node, name, write) : [] });
  }

  function arithmetic(node: Node, operator: string, prefix: string | undefined): void {
    const { left, right } = node;
    const name = FUNCTIONS[operator];
    if (!name || !(types.mayBeMoney(left) || types.mayBeMoney(right))) return;
    const isText = (side: Node): boolean => types.of(side).every((type) => type.getProperty('charAt'));
    if (operator === '+' && (isText(left) || isText(right))) report(node, 'text', 'format');
    else if (operator === '/' && types.mayBeMoney(right)) report(node, 'operator', 'ratio');
    else if (/[*/%]/.test(operator) || prefix === undefined) report(node, 'operator', name);
    else report(node, 'operator', name, [left, right], prefix);
  }

  function listMethod(call: Node, method: string): void {
    const { callee, arguments: given } = call;
    const elements = types.elementsOf(types.of(callee.object));
    if (!types.mayBeMoney(call, elements) || !types.isBuiltIn(call)) return;
    const allMoney = types.mustBeMoney(call, elements);
    const [first] = given;
    const search = SEARCHES[method];
    const rewrite = (to: string, argument: string): string => {
      const text = source.getText(callee).slice(0, callee.property.range[0] - callee.range[0]);
      return `${text}${to}(${argument})`;
    };
    const isPlain = allMoney && !callee.computed && !call.optional && callee.range[0] === call.range[0];

    if (!search) {
      if (first && !types.is(first, 'undefined')) return;
      const offer = isPlain ? suggest(source, call, 'compare', (compare) => rewrite(method, compare)) : [];
      context.report({ node: call, messageId: 'sort', data: { method }, suggest: offer });
    } else if (first && couldBeMoney(first)) {
      // Anything but a variable would be worked out again for each element.
      const isSafe = isPlain && given.length === 1 && first.type === 'Identifier' && types.mustBeMoney(first);
      const write = (equal: string): string => {
        const taken = [first.name, equal.split('.')[0]];
        const each = ['each', 'item', 'other'].find((name) => !taken.includes(name));
        return rewrite(search, `(${each}) => ${equal}(${each}, ${first.name})`);
      };
      const offer = isSafe ? suggest(source, call, 'equal', write) : [];
      context.report({ node: call, messageId: 'search', data: { method, search }, suggest: offer });
    }
  }

  return {
    BinaryExpression(node) {
      const { operator, left, right } = node;
      if (!/^[=!]==?$/.test(operator)) arithmetic(node, operator, '');
      else if (comparesMoney(left, right)) {
        report(node, 'identity', 'equal', [left, right], operator.startsWith('!') ? '!' : '');
      }
    },
    AssignmentExpression(node) {
      const prefix = node.left.type === 'Identifier' ? `${node.left.name} = ` : undefined;
      arithmetic(node, node.operator.slice(0, -1), prefix);
    },
    UnaryExpression(node) {
      if (!/^[+-]$/.test(node.operator) || !types.mayBeMoney(node.argument)) return;
      if (node.operator === '-') report(node, 'operator', 'negate', [node.argument]);
      else report(node, 'operator', 'toNumber', [node.argument]);
    },
    UpdateExpression(node) {
      if (types.mayBeMoney(node.argument)) report(node, 'operator', FUNCTIONS[node.operator[0]!]!);
    },
    SwitchCase({ test, parent }) {
      if (!test || !comparesMoney(parent.discriminant, test)) return;
      context.report({ node: test, messageId: 'identity', data: { operator: 'case' } });
    },
    CallExpression(node) {
      const method = keyOf(node.callee) ?? '';
      if (/^(sort|toSorted|includes|indexOf|lastIndexOf)$/.test(method)) listMethod(node, method);
    },
  };
}

export const noOperators: Rule = /* @__PURE__ */ typedRule(
  'Disallow operators on money, and the list methods that use them',
  {
    identity:
      '`{{operator}}` asks whether two amounts are one object, and equal amounts are not. Use equal().',
    operator: '`{{operator}}` does not work on money. Use {{name}}().',
    text: '`{{operator}}` does not make text of money. Use format() or toDecimal().',
    sort: '{{method}}() orders money as text, with 10.00 before 9.00. Use {{method}}(compare).',
    search:
      '{{method}}() looks for the same object, and misses an equal amount. Use {{search}}() with equal().',
  },
  visitors,
);
