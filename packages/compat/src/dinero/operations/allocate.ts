import { apportion } from '@exactmoney/allocate/internal';
import { commonDenominator, numeratorOver, power } from '@exactmoney/core/internal';
import { refuse } from '../values/errors.js';
import { readFactor } from '../values/factor.js';
import { engine, raise, times, toBigint } from '../integers.js';
import { make } from '../values/result.js';
import type { Dinero, DineroScaledAmount } from '../values/types.js';
import { amountAt, read } from '../values/value.js';

/** Divides an amount by ratios. Spare units go to the largest ratios, and a ratio's scale adds to the shares'. */
export function allocate<T, Code extends string>(
  d: Dinero<T, Code>,
  ratios: readonly (DineroScaledAmount<T> | T)[],
): Dinero<T, Code>[] {
  const { calculator } = engine;
  const value = read(d);
  const badRatios = (): never => refuse('INVALID_ARGUMENT', 'Ratios are invalid', { ratios });
  if (!Array.isArray(ratios as unknown)) badRatios();
  const factors = Array.from(ratios, (ratio) => readFactor(d.calculator, ratio) ?? badRatios());
  if (factors.some(({ numerator }) => numerator < 0n) || !factors.some(({ numerator }) => numerator))
    badRatios();

  const places = factors.reduce((most, { scale }) => Math.max(most, scale), -Infinity);
  const common = factors.reduce(
    (all, { denominator = 1n }) => commonDenominator(engine, all, denominator),
    1n,
  );
  const weights = factors.map(({ numerator, denominator = 1n, scale }) => {
    const weight = numeratorOver(engine, { numerator: toBigint(numerator), denominator }, common);
    return toBigint(times(weight, raise(10, places - scale)));
  });

  let scale = value.scale + Math.max(places, 0);
  let total = toBigint(amountAt(value, scale));
  if (places < 0) {
    // Negative scales make the shares coarser, but only where that drops nothing.
    const step = power(engine, value.unit.radix, -places);
    if (!calculator.modulo(total, step))
      [total, scale] = [calculator.integerDivide(total, step), scale + places];
  }
  const sign = total < 0n ? -1n : 1n;
  const shares = apportion(engine, calculator.multiply(total, sign), weights, 'largestRatio')!;
  return shares.map((share) => make(d, value, calculator.multiply(share, sign), scale));
}
