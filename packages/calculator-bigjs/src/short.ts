import Big from 'big.js';

const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
const ZERO = /* @__PURE__ */ new Big('0');

/** An integer of at most 15 digits as a number, which holds it exactly. Anything else gives `NaN`. */
export function toShort({ c: digits, e: exponent, s: sign }: Big): number {
  if (exponent >= POWERS.length || digits.length > exponent + 1) return NaN;
  let value = 0;
  for (let i = 0; i < digits.length; i++) value = value * 10 + digits[i]!;
  return sign * value * POWERS[exponent + 1 - digits.length]!;
}

/** A new Big for a safe integer, made without text. A Big keeps no trailing zeros among its digits. */
export function fromShort(value: number): Big {
  const big = new Big(ZERO);
  if (!value) return big;
  const digits: number[] = [];
  let exponent = -1;
  for (let left = Math.abs(value); left; exponent++) {
    const next = Math.floor(left / 10);
    const digit = (left - next * 10) | 0;
    if (digit || digits.length) digits.push(digit);
    left = next;
  }
  for (let low = 0, high = digits.length - 1; low < high; low++, high--) {
    const digit = digits[low]!;
    digits[low] = digits[high]!;
    digits[high] = digit;
  }
  big.s = value < 0 ? -1 : 1;
  big.e = exponent;
  big.c = digits;
  return big;
}
