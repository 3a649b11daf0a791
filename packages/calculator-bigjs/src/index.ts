import { calculator as wider } from '@exactmoney/calculator-bigint';
import type { Calculator } from '@exactmoney/core';
import Big from 'big.js';

/** big.js has a negative zero. */
function unsignedZero(value: Big): Big {
  return value.c[0] ? value : new Big('0');
}

/**
 * big.js divides slowly, rounds by the application's `Big.DP` and `Big.RM`, and writes to `a` while it
 * works out `a.mod(b)`. So division is done on bigint, as is the product of two long values.
 */
function onBigint(method: 'multiply' | 'integerDivide' | 'modulo', a: Big, b: Big): Big {
  return new Big(String(wider[method](BigInt(a.toFixed()), BigInt(b.toFixed()))));
}

/**
 * Arithmetic on big.js, whatever `Big.DP`, `Big.RM` and `Big.strict` are set to.
 *
 * @example
 * import { calculator } from 'exactmoney/bigjs';
 * calculator.toDigits(calculator.fromDigits('1000000000000000000000')); // '1000000000000000000000'
 */
export const calculator: Calculator<Big> = {
  name: 'big.js',
  zero: () => new Big('0'),
  add: (a, b) => unsignedZero(a.plus(b)),
  subtract: (a, b) => unsignedZero(a.minus(b)),
  multiply: (a, b) =>
    a.c.length > 40 && b.c.length > 40 ? onBigint('multiply', a, b) : unsignedZero(a.times(b)),
  compare: (a, b) => a.cmp(b),
  integerDivide: (a, b) => onBigint('integerDivide', a, b),
  modulo: (a, b) => onBigint('modulo', a, b),
  fromDigits: (digits) => new Big(digits),
  // With no argument this neither rounds nor turns to an exponent, as `toString` does from 1e21.
  toDigits: (value) => value.toFixed(),
  // A Big takes twenty times the memory of a bigint, so work on very many digits moves there.
  wider,
};
