import { divideRounded } from '@exactmoney/core/internal';
import { engine } from './decimal.js';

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
  view.setBigUint64(0, (BigInt(shift + 1074) << 52n) + divideRounded(engine, top, bottom, 'halfEven'));
  return view.getFloat64(0);
}
