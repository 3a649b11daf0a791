import { calculator } from '@exactmoney/calculator-bigint';
import { divideRounded, engineFor, fail } from '@exactmoney/core/internal';

const SAFE = 9_007_199_254_740_992n;

/** The number nearest to a quotient with a positive divisor. `value` is what an error shows. */
export function nearestNumber(amount: bigint, divisor: bigint, value: unknown): number {
  // Two exact doubles divide with one rounding. Adding zero turns the -0 of a tiny negative value into 0.
  const exact = amount < SAFE && amount > -SAFE && divisor < SAFE;
  const number = (exact ? Number(amount) / Number(divisor) : nearest(amount, divisor)) + 0;
  return Number.isFinite(number)
    ? number
    : fail('OVERFLOW', '{value} is past the largest number. Keep it as text, with toDecimal().', { value });
}

/**
 * The number nearest to a quotient, built from its bits. An engine need not read more than 20 digits of
 * text, and QuickJS stops at 38.
 */
export function nearest(amount: bigint, divisor: bigint): number {
  if (amount <= 0n) return amount ? -nearest(-amount, divisor) : 0;
  const over = (shift: number): [top: bigint, bottom: bigint] =>
    shift < 0 ? [amount << BigInt(-shift), divisor] : [amount, divisor << BigInt(shift)];
  // The power of two that leaves 53 bits before the point, or fewer for a subnormal.
  let shift = Math.max(amount.toString(2).length - divisor.toString(2).length - 53, -1074);
  let [top, bottom] = over(shift);
  if (top >= bottom << 53n) [top, bottom] = over(++shift);
  if (shift > 971) return Infinity;
  // The hidden bit, and a carry from rounding, each add one to the exponent.
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(
    0,
    (BigInt(shift + 1074) << 52n) + divideRounded(engineFor(calculator), top, bottom, 'halfEven'),
  );
  return view.getFloat64(0);
}
