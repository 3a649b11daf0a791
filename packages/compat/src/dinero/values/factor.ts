import { asInteger, readRatio, readScale } from './adapter.js';
import type { Integer } from '../integers.js';
import type { DineroCalculator, DineroRate } from './types.js';

/** A multiplier, rate or ratio, worth `numerator / denominator / 10 ** scale`. */
export interface Factor<T> {
  readonly numerator: Integer;
  /** Absent for a whole amount. */
  readonly denominator: bigint | undefined;
  /** The amount as it was given. */
  readonly given: T;
  readonly scale: number;
}

export function readFactor<T>(
  calculator: DineroCalculator<T>,
  input: DineroRate<T> | undefined,
): Factor<T> | undefined {
  const isScaled = typeof input === 'object' && input !== null && 'amount' in input;
  const given = (isScaled ? input.amount : input) as T;
  let numerator = asInteger(given);
  let denominator: bigint | undefined;
  if (numerator === undefined) {
    const ratio = readRatio(calculator, given);
    if (!ratio) return undefined;
    numerator = ratio.numerator;
    if (ratio.denominator !== 1n) denominator = ratio.denominator;
  }
  return { numerator, denominator, given, scale: isScaled ? readScale(calculator, input.scale ?? 0) : 0 };
}
