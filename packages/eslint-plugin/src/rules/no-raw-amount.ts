import type { Context, Node, Variable } from '../shared/host.js';
import { type Rule, typedRule, type Visitors } from '../shared/rule.js';
import { argumentsText, suggest } from '../shared/suggest.js';
import { functionOf, keyOf, unwrapped, variableAt } from '../shared/syntax.js';
import type { Types } from '../shared/types.js';

/** A read of a field, and whose it is: `order.net` is the variable `order` and the path `.net`. */
interface Read {
  readonly node: Node;
  readonly root: Variable | Node | string;
  readonly path: string;
}

const holds = (outer: Node, inner: Node): boolean =>
  outer.type === 'Program' || (outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1]);

function visitors(context: Context, types: Types): Visitors {
  const source = context.sourceCode;
  const amounts: Read[] = [];
  const scales: Read[] = [];

  function ownerOf(given: Node): Omit<Read, 'node'> {
    const node = unwrapped(given);
    if (node.type === 'Identifier')
      return { root: variableAt(source, node, node.name) ?? node.name, path: '' };
    if (node.type === 'ObjectPattern') return { root: node, path: '' };
    if (node.type !== 'MemberExpression') return { root: source.getText(node), path: '' };
    const { root, path } = ownerOf(node.object);
    return { root, path: `${path}.${keyOf(node) ?? `[${source.getText(node.property)}]`}` };
  }

  function note(node: Node, owner: Node): void {
    const key = keyOf(node);
    if (key === 'scale') scales.push({ node, ...ownerOf(owner) });
    else if (key === 'amount' && types.mayBeMoney(owner)) amounts.push({ node, ...ownerOf(owner) });
  }

  /** A callback counts as a part of the function that it is in. */
  function isBeside(amount: Read, scale: Read): boolean {
    if (amount.root !== scale.root || amount.path !== scale.path) return false;
    const [ofAmount, ofScale] = [functionOf(amount.node), functionOf(scale.node)];
    if (ofAmount.type === 'Program' || ofScale.type === 'Program') return ofAmount === ofScale;
    return holds(ofAmount, ofScale) || holds(ofScale, ofAmount);
  }

  return {
    MemberExpression: (node) => note(node, node.object),
    ObjectPattern(node) {
      const { parent } = node;
      const assigned = parent.type === 'AssignmentExpression' ? parent.right : undefined;
      const owner = (parent.type === 'VariableDeclarator' ? parent.init : assigned) ?? node;
      for (const property of node.properties) note(property, owner);
    },
    'Program:exit'() {
      for (const amount of amounts) {
        if (scales.some((scale) => isBeside(amount, scale))) continue;
        const { node } = amount;
        const isSafe =
          node.type === 'MemberExpression' &&
          !source.getText(node).includes('?.') &&
          !(node.parent.type === 'AssignmentExpression' && node.parent.left === node) &&
          types.mustBeMoney(node.object);
        const write = (callee: string): string => `${callee}(${argumentsText(source, node.object)})`;
        const offer = isSafe ? suggest(source, node, 'toMinorUnits', write) : [];
        context.report({ node, messageId: 'raw', suggest: offer });
      }
    },
  };
}

export const noRawAmount: Rule = /* @__PURE__ */ typedRule(
  "Disallow reading money's amount without its scale",
  {
    raw: '`amount` means nothing without `scale`: 505 may be 5.05 or 0.505. Use toMinorUnits() for cents, or toDecimal() for text.',
  },
  visitors,
);
