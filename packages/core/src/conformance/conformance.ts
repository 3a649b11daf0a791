import { show } from '../checks/errors.js';
import type { Calculator } from '../calculator/calculator.js';
import { checkShortcuts } from './conformance-shortcuts.js';

const OPERATIONS = {
  add: (a: bigint, b: bigint): bigint => a + b,
  subtract: (a: bigint, b: bigint): bigint => a - b,
  multiply: (a: bigint, b: bigint): bigint => a * b,
  integerDivide: (a: bigint, b: bigint): bigint => a / b,
  modulo: (a: bigint, b: bigint): bigint => a % b,
};

/** Values at the edges where number types give way: word sizes, exponent notation, default precisions. */
function samples(): bigint[] {
  const values = [1n, 2n, 3n, 7n, 10n, 99n, 94_906_267n, 1_234_567_891n];
  for (const bits of [31n, 32n, 53n, 63n, 64n, 256n]) values.push(2n ** bits - 1n, 2n ** bits);
  for (const digits of [15n, 21n, 24n]) values.push(10n ** digits - 1n, 10n ** digits);
  values.push(2n ** 53n - 2n, 2n ** 53n + 1n, 7n ** 1300n);
  return [0n, ...values, ...values.map((value) => -value)];
}

/**
 * Tests a calculator against BigInt, and lists what it gets wrong: the first fault of each kind, and
 * nothing for a sound one. A calculator may throw on a value only if it names a `wider` one, which is
 * tested too.
 *
 * @example
 * checkCalculator(calculator); // []
 * checkCalculator({ ...calculator, add: (a, b) => a + b }).length; // 1
 */
export function checkCalculator<T>(calculator: Calculator<T>): string[] {
  const faults = new Map<string, string>();
  const report = (kind: string, fault: string): void => {
    if (!faults.has(kind)) faults.set(kind, fault);
  };
  if (typeof calculator?.name !== 'string' || !calculator.name)
    return ['name must be a string that is not empty'];

  const holds = (value: bigint): boolean => {
    try {
      calculator.fromDigits(String(value));
      return true;
    } catch {
      return false;
    }
  };

  function check(method: string, operands: unknown[], expected: bigint, run: () => T): void {
    const call = `${method}(${operands.map(show).join(', ')})`;
    try {
      const result = run();
      const digits = calculator.toDigits(result);
      if (digits !== String(expected)) report(method, `${call} gives ${show(digits)}, not ${show(expected)}`);
      else if (!expected && isNegativeZero(result, calculator.zero())) report(method, `${call} gives -0`);
    } catch (error) {
      const small = expected > -1000n && expected < 1000n;
      if (!calculator.wider || small || holds(expected)) report(method, `${call} throws ${String(error)}`);
    }
  }

  check('zero', [], 0n, () => calculator.zero());
  for (const value of samples()) {
    check('fromDigits', [value], value, () => calculator.fromDigits(String(value)));
    if (!calculator.fromInteger) continue;
    check('fromInteger', [value], value, () => calculator.fromInteger!(value));
    if (Number.isSafeInteger(Number(value))) {
      check('fromInteger', [value], value, () => calculator.fromInteger!(Number(value)));
    }
  }
  // Without a sound way in and out, nothing else can be judged.
  if (faults.has('fromDigits')) return [...faults.values()];

  const held = samples().filter(holds);
  for (const a of held) {
    for (const b of held) {
      const x = calculator.fromDigits(String(a));
      const y = calculator.fromDigits(String(b));
      for (const method of Object.keys(OPERATIONS) as (keyof typeof OPERATIONS)[]) {
        if (!b && (method === 'integerDivide' || method === 'modulo')) continue;
        check(method, [a, b], OPERATIONS[method](a, b), () => calculator[method](x, y));
        if (calculator.toDigits(x) !== String(a) || calculator.toDigits(y) !== String(b)) {
          return [...faults.values(), `${method} changes its arguments`];
        }
      }
      const expected = Number(a > b) - Number(a < b);
      try {
        const order = calculator.compare(x, y);
        if (!Object.is(order, expected)) {
          report('compare', `compare(${show(a)}, ${show(b)}) gives ${show(order)}, not ${expected}`);
        }
      } catch (error) {
        report('compare', `compare(${show(a)}, ${show(b)}) throws ${String(error)}`);
      }
    }
  }

  checkShortcuts(calculator, held, { check, report });

  const { wider } = calculator;
  if (wider?.name === calculator.name) return [...faults.values(), 'wider must be another calculator'];
  return [...faults.values(), ...(wider ? checkCalculator(wider).map((fault) => `wider: ${fault}`) : [])];
}

/** A negative zero prints as 0, but is not deep-equal to zero: an object shows it in a field of sign. */
function isNegativeZero(value: unknown, zero: unknown): boolean {
  if (typeof value !== 'object' || !value) return Object.is(value, -0);
  return Object.entries(value).some(([key, field]) => {
    const plain: unknown = Reflect.get(zero as object, key);
    return Object.is(field, -0) || (field === -1 && plain === 1);
  });
}
