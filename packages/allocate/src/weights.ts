import { isMoney, type Money } from '@exactmoney/core';
import {
  amountAt,
  checkLimit,
  commonDenominator,
  invalid,
  numeratorOver,
  pairEngine,
  power,
  readFactor,
  readInteger,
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
  const byMoney = isMoney(first);
  if (byMoney) sharedEngine(total, first);

  const partOf = byMoney ? moneyRatio : factorRatio;
  const weights = new Array<T>(ratios.length);
  let common = engine.one;
  let positive = false;
  for (let index = 0; index < ratios.length; index++) {
    const ratio = ratios[index];
    const whole = !byMoney && Number.isSafeInteger(ratio);
    const part = whole ? undefined : partOf(engine, ratio, first as Money);
    const numerator = part ? part.numerator : readInteger(calculator, ratio, 'A ratio');
    const sign = calculator.compare(numerator, zero);
    if (sign < 0) invalid('A ratio', ratio, '0 or more');
    positive ||= sign > 0;
    if (part) common = commonDenominator(engine, common, part.denominator);
    weights[index] = numerator;
  }
  if (!positive) invalid('Some ratio', ratios, 'positive');
  for (let index = 0; common !== engine.one && index < ratios.length; index++) {
    weights[index] = numeratorOver(engine, partOf(engine, ratios[index], first as Money), common);
  }
  return weights;
}

function factorRatio<T>(engine: Engine<T>, ratio: unknown): Ratio<T> {
  return readFactor(engine, ratio, 'A ratio');
}

function moneyRatio<T>(engine: Engine<T>, ratio: Money, first: Money): Ratio<T> {
  pairEngine(first, ratio);
  return {
    numerator: amountAt(engine, ratio, ratio.scale),
    denominator: power(engine, ratio.currency.base, ratio.scale),
  };
}
