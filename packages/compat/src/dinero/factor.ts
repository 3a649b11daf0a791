import type { Ratio } from '@exactmoney/core/internal';
import { readRatio, readScale } from './adapter.js';
import type { DineroCalculator, DineroRate, DineroScaledAmount } from './types.js';

/** A multiplier, rate or ratio, worth `numerator / denominator / 10 ** scale`. */
export interface Factor<T> extends Ratio<bigint> {
  /** The amount as it was given. */
  readonly given: T;
  readonly scale: number;
}

export function readFactor<T>(
  calculator: DineroCalculator<T>,
  input: DineroRate<T> | undefined,
): Factor<T> | undefined {
  const isScaled = typeof input === 'object' && input !== null && 'amount' in input;
  const { amount, scale } = (isScaled ? input : { amount: input }) as DineroScaledAmount<T>;
  const ratio = readRatio(calculator, amount);
  return ratio && { ...ratio, given: amount, scale: readScale(calculator, scale ?? 0) };
}
