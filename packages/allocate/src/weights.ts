import { isMoney, type Money } from '@exactmoney/core';
import {
  amountAt,
  checkLimit,
  invalid,
  pairEngine,
  power,
  readFactor,
  sharedEngine,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';

export function checkShareCount(count: number): number {
  return checkLimit('The number of shares', count, 10_000_000);
}

/** Ratios, all factors or all money of one currency, as integers in the same proportions. */
export function readWeights<T>(engine: Engine<T>, total: Money, ratios: readonly unknown[]): T[] {
  const { calculator, zero } = engine;
  if (!Array.isArray(ratios)) invalid('ratios', ratios, 'an array');
  checkShareCount(ratios.length);
  const first: unknown = ratios[0];
  if (isMoney(first)) sharedEngine(total, first);

  const parts: Ratio<T>[] = [];
  let common = engine.one;
  let positive = false;
  for (const ratio of ratios) {
    let part: Ratio<T>;
    if (isMoney(first)) {
      const { currency, scale } = (pairEngine(first, ratio), ratio as Money);
      part = { numerator: amountAt(engine, ratio, scale), denominator: power(engine, currency.base, scale) };
    } else {
      part = readFactor(engine, ratio, 'A ratio');
    }
    const sign = calculator.compare(part.numerator, zero);
    if (sign < 0) invalid('A ratio', ratio, '0 or more');
    positive ||= sign > 0;
    if (calculator.compare(calculator.modulo(common, part.denominator), zero)) {
      common = calculator.multiply(common, part.denominator);
    }
    parts.push(part);
  }
  if (!positive) invalid('Some ratio', ratios, 'positive');
  return parts.map((part) =>
    calculator.multiply(part.numerator, calculator.integerDivide(common, part.denominator)),
  );
}
