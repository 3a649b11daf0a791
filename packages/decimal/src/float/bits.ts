import { invalid, parseDecimal, placePoint, power } from '@exactmoney/core/internal';
import { engine } from '../decimal.js';

export function checkFinite(value: number): number {
  return Number.isFinite(value) ? value : invalid('The value', value, 'a finite number');
}

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The size of a finite number as `significand * 2 ** exponent`. */
function unpack(value: number): { significand: bigint; exponent: number } {
  view.setFloat64(0, value);
  const biased = (view.getUint16(0) >> 4) & 0x7ff;
  const stored = BigInt.asUintN(52, view.getBigUint64(0));
  // A subnormal has no hidden bit, and shares the least exponent.
  return biased
    ? { significand: stored | (1n << 52n), exponent: biased - 1075 }
    : { significand: stored, exponent: -1074 };
}

/**
 * How many bits the size of an integer needs: 0 for 0.
 *
 * @example
 * bitLength(2 ** 48 - 1); // 48
 * bitLength(-(2n ** 64n)); // 65
 *
 * @throws `INVALID_ARGUMENT` for a fraction, NaN or Infinity.
 */
export function bitLength(value: number | bigint): number {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) invalid('The value', value, 'an integer');
  if (!value) return 0;
  const hex = BigInt(value).toString(16).replace('-', '');
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0]!, 16));
}

/**
 * The largest `n` for which `2 ** n` is at most the value.
 *
 * @example
 * floorLog2(8); // 3
 * floorLog2(Number.MIN_VALUE); // -1074
 *
 * @throws `INVALID_ARGUMENT` unless the value is positive and finite.
 */
export function floorLog2(value: number): number {
  if (checkFinite(value) <= 0) invalid('The value', value, 'positive');
  const { significand, exponent } = unpack(value);
  return bitLength(significand) - 1 + exponent;
}

/**
 * Every digit of a number as it is stored, as plain decimal text.
 *
 * @example
 * exactDecimal(0.015);
 * // => '0.01499999999999999944488848768742172978818416595458984375'
 *
 * @throws `INVALID_ARGUMENT` for NaN or Infinity.
 */
export function exactDecimal(value: number): string {
  const { significand, exponent } = unpack(checkFinite(value));
  // Halving is multiplying by five and moving the point.
  const amount = engine.calculator.multiply(
    significand,
    power(engine, exponent < 0 ? 5 : 2, Math.abs(exponent)),
  );
  const { digits, scale } = parseDecimal(`${value < 0 ? '-' : ''}${amount}e${Math.min(exponent, 0)}`, 0)!;
  return placePoint(digits, scale);
}
