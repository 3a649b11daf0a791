import { calculator as bigints } from '@exactmoney/calculator-bigint';
import { calculator as numbers } from '@exactmoney/calculator-number';
import type { Calculator } from '@exactmoney/core';
import { checkLimit, invalid } from '@exactmoney/core/internal';
import { tooLarge } from './errors.js';
import type { DineroCalculator } from './types.js';

function tenMethods<T>(ours: Calculator<T>, one: T, power: (a: T, b: T) => T): DineroCalculator<T> {
  return {
    add: (a, b) => ours.add(a, b),
    compare: (a, b) => ours.compare(a, b),
    decrement: (value) => ours.subtract(value, one),
    increment: (value) => ours.add(value, one),
    integerDivide: (a, b) => ours.integerDivide(a, b),
    modulo: (a, b) => ours.modulo(a, b),
    multiply: (a, b) => ours.multiply(a, b),
    power,
    subtract: (a, b) => ours.subtract(a, b),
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
