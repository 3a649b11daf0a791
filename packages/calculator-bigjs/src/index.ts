import type { Calculator } from '@exactmoney/core';
import Big from 'big.js';

// Division alone depends on `Big.DP` and `Big.RM`, which belong to the application. It runs on a
// constructor of our own, and its result goes back to the application's.
const Whole: Big.BigConstructor = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Big(), { DP: 0, RM: 0 });

/** big.js has a negative zero. */
function unsignedZero(value: Big): Big {
  return value.c[0] ? value : new Big('0');
}

function integerDivide(a: Big, b: Big): Big {
  return unsignedZero(new Big(new Whole(a).div(b)));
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
  multiply: (a, b) => unsignedZero(a.times(b)),
  compare: (a, b) => a.cmp(b),
  integerDivide,
  // `a.mod(b)` writes to `a` while it runs, which a frozen or reactive amount would notice.
  modulo: (a, b) => unsignedZero(a.minus(integerDivide(a, b).times(b))),
  fromDigits: (digits) => new Big(digits),
  // With no argument this neither rounds nor turns to an exponent, as `toString` does from 1e21.
  toDigits: (value) => value.toFixed(),
};
