// The result that an example shows in a comment, and whether the code agrees with it.
import { runInThisContext } from 'node:vm';
import { inspect, isDeepStrictEqual } from 'node:util';
import ts from 'typescript';

export type Shown = { value: unknown } | { throws: string };
export type Outcome = { value: unknown } | { error: unknown };

/** Reads a JavaScript literal or `throws CODE`. Anything else gives `undefined`. */
export function parseShown(text: string): Shown | undefined {
  const [, code] = /^throws (\w+)$/.exec(text.trim()) ?? [];
  if (code) return { throws: code };

  const wrapped = `(${text}\n)`;
  const [statement, ...others] = ts.createSourceFile('shown.js', wrapped, ts.ScriptTarget.Latest).statements;
  if (!statement || others.length > 0 || !ts.isExpressionStatement(statement)) return undefined;
  if (!ts.isParenthesizedExpression(statement.expression)) return undefined;
  if (!isLiteral(statement.expression.expression)) return undefined;
  try {
    return { value: runInThisContext(wrapped) };
  } catch {
    // TypeScript's parser recovers from faults, such as a missing bracket, that JavaScript's does not.
    return undefined;
  }
}

const KEYWORDS = [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword, ts.SyntaxKind.NullKeyword];

function isLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every(
      (field) =>
        ts.isPropertyAssignment(field) &&
        !ts.isComputedPropertyName(field.name) &&
        isLiteral(field.initializer),
    );
  }
  if (ts.isPrefixUnaryExpression(node)) {
    return node.operator === ts.SyntaxKind.MinusToken && isLiteral(node.operand);
  }
  if (ts.isIdentifier(node)) return ['undefined', 'NaN', 'Infinity'].includes(node.text);
  return ts.isLiteralExpression(node) || KEYWORDS.includes(node.kind);
}

/** Says how `outcome` differs from what is shown, or gives `undefined` when they agree. */
export function mismatch(shown: Shown, outcome: Outcome): string | undefined {
  const agrees =
    'throws' in shown
      ? 'error' in outcome && errorLabel(outcome.error) === shown.throws
      : 'value' in outcome && isDeepStrictEqual(ownFields(outcome.value), shown.value);
  if (agrees) return undefined;
  const expected = 'throws' in shown ? `throws ${shown.throws}` : print(shown.value);
  const actual =
    'error' in outcome ? `throws ${describeError(outcome.error)}` : `gives ${print(outcome.value)}`;
  return `shows ${expected}, but ${actual}`;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? `${errorLabel(error)}: ${error.message}` : inspect(error);
}

function errorLabel(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return error.name === 'MoneyError' && 'code' in error ? String(error.code) : error.name;
}

// A literal cannot name a class, so an instance such as a Money stands for its own fields.
// One without any, such as a Map, stays as it is: it must not pass for `{}`.
function ownFields(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(ownFields);
  if (typeof value !== 'object' || value === null || Object.keys(value).length === 0) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, ownFields(field)]));
}

// A no-break space looks like a space, and is the usual reason why locale text differs.
function print(value: unknown): string {
  return inspect(ownFields(value), { depth: null, breakLength: Infinity, compact: true }).replace(
    /(?! )[\p{Zs}\p{Cf}]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
