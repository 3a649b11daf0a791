import { calculator as bigints } from '@exactmoney/calculator-bigint';
import { calculator as numbers } from '@exactmoney/calculator-number';
import { MoneyError, type Calculator } from '@exactmoney/core';
import { checkLimit, fail, invalid } from '@exactmoney/core/internal';
import { tooLarge } from './errors.js';
import type { DineroCalculator } from './types.js';

/** Turns the engine's own errors, as for a bigint with a number or a division by zero, into ours. */
function guarded<T, Out>(method: (a: T, b: T) => Out): (a: T, b: T) => Out {
  return (a, b) => {
    try {
      return method(a, b);
    } catch (cause) {
      if (cause instanceof MoneyError) throw cause;
      return fail('INVALID_ARGUMENT', 'This calculator has no result for {a} and {b}: {reason}.', {
        a,
        b,
        reason: (cause as Error).message,
      });
    }
  };
}

function tenMethods<T>(ours: Calculator<T>, one: T, power: (a: T, b: T) => T): DineroCalculator<T> {
  const add = guarded((a: T, b) => ours.add(a, b));
  const subtract = guarded((a: T, b) => ours.subtract(a, b));
  return {
    add,
    compare: guarded((a, b) => ours.compare(a, b)),
    decrement: (value) => subtract(value, one),
    increment: (value) => add(value, one),
    integerDivide: guarded((a, b) => ours.integerDivide(a, b)),
    modulo: guarded((a, b) => ours.modulo(a, b)),
    multiply: guarded((a, b) => ours.multiply(a, b)),
    power: guarded(power),
    subtract,
    zero: () => ours.zero(),
  };
}

/** Passes 2^53 while the result is exact: Dinero's own functions divide by 10^18 to print a token. */
function numberPower(base: number, exponent: number): number {
  if (!Number.isInteger(base) || !Number.isInteger(exponent))
    invalid('A power', [base, exponent], 'of integers');
  if (exponent < 0) return 1 / numberPower(base, -exponent);
  const exact = BigInt(base) ** BigInt(checkLimit('An exponent', exponent));
  const result = Number(exact);
  return Number.isFinite(result) && BigInt(result) === exact ? result : tooLarge(exact);
}

export const numberCalculator: DineroCalculator<number> = /* @__PURE__ */ tenMethods(numbers, 1, numberPower);

/** Dinero's ten calculator methods, on `bigint`. */
export const bigintCalculator: DineroCalculator<bigint> = /* @__PURE__ */ tenMethods(
  bigints,
  1n,
  (base, exponent) => base ** exponent,
);
