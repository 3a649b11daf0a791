import { calculator as wider } from '@exactmoney/calculator-bigint';
import type { Calculator, RoundingMode } from '@exactmoney/core';
import { stepsAway } from '@exactmoney/core/internal';
import Big from 'big.js';
import { fromShort, toShort } from './short.js';

/** big.js has a negative zero. */
function unsignedZero(value: Big): Big {
  return value.c[0] ? value : new Big('0');
}

/**
 * big.js divides slowly, rounds by the application's `Big.DP` and `Big.RM`, and writes to `a` while it
 * works out `a.mod(b)`. So long values are divided on bigint, and multiplied there when both are long.
 */
function onBigint(method: 'multiply' | 'integerDivide' | 'modulo', a: Big, b: Big): Big {
  return new Big(String(wider[method](BigInt(a.toFixed()), BigInt(b.toFixed()))));
}

/** Short values are divided as numbers. `onBigint` takes the rest, and refuses a zero divisor. */
function divide(method: 'integerDivide' | 'modulo', a: Big, b: Big): Big {
  const dividend = toShort(a);
  const divisor = toShort(b);
  const rest = dividend % divisor;
  if (Number.isNaN(rest)) return onBigint(method, a, b);
  return fromShort(method === 'modulo' ? rest : (dividend - rest) / divisor);
}

function multiplyDivide(a: Big, b: Big, divisor: Big, rounding: RoundingMode): Big | undefined {
  const product = toShort(a) * toShort(b);
  const by = toShort(divisor);
  if (!Number.isSafeInteger(product) || !(by > 0)) return undefined;
  const size = Math.abs(product);
  const quotient = Math.floor(size / by);
  const rest = size - quotient * by;
  const half = Math.sign(rest * 2 - by) as -1 | 0 | 1;
  // Asked even when nothing is left over, so that an unknown mode is always refused.
  const away = stepsAway(rounding, product < 0, (quotient & 1) === 1, half) && rest > 0;
  return fromShort(Math.sign(product) * (away ? quotient + 1 : quotient));
}

/**
 * Arithmetic on big.js, whatever `Big.DP`, `Big.RM` and `Big.strict` are set to.
 *
 * @example
 * import { calculator } from 'exactmoney/bigjs';
 * calculator.toDigits(calculator.fromDigits('1000000000000000000000'));
 * // => '1000000000000000000000'
 */
export const calculator: Calculator<Big> = {
  name: 'big.js',
  zero: () => new Big('0'),
  add: (a, b) => unsignedZero(a.plus(b)),
  subtract: (a, b) => unsignedZero(a.minus(b)),
  multiply: (a, b) =>
    a.c.length > 40 && b.c.length > 40 ? onBigint('multiply', a, b) : unsignedZero(a.times(b)),
  compare: (a, b) => a.cmp(b),
  integerDivide: (a, b) => divide('integerDivide', a, b),
  modulo: (a, b) => divide('modulo', a, b),
  multiplyDivide,
  fromInteger: (value) => (typeof value === 'number' ? fromShort(value) : new Big(String(value))),
  fromDigits: (digits) => new Big(digits),
  // With no argument this neither rounds nor turns to an exponent, as `toString` does from 1e21.
  toDigits: (value) => value.toFixed(),
  // A Big takes twenty times the memory of a bigint, so work on very many digits moves there.
  wider,
};
