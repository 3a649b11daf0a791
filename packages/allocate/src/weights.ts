import { isMoney, type Money } from '@exactmoney/core';
import {
  amountAt,
  checkLimit,
  commonDenominator,
  invalid,
  lengthOf,
  numeratorOver,
  overflow,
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

/** The shares times the digits of one weight are what the work takes in memory: 620 MB at this limit. */
export function checkSize<T>(engine: Engine<T>, count: number, digits: number): void {
  checkLimit('The number of ratios times their digits', count * digits, 1_500_000_000);
  // The widest calculator holds long values best.
  if (engine.wider && digits > 100) overflow(digits, engine.calculator.name);
}

/** Ratios, all factors or all money of one currency, as integers in the same proportions. */
export function readWeights<T>(engine: Engine<T>, total: Money, ratios: readonly unknown[]): T[] {
  const { calculator, zero } = engine;
  if (!Array.isArray(ratios)) invalid('ratios', ratios, 'an array');
  checkShareCount(ratios.length);
  const first: unknown = ratios[0];
  const byMoney = isMoney(first);
  if (byMoney) sharedEngine(total, first);

  const partOf = (ratio: unknown): Ratio<T> =>
    byMoney ? moneyRatio(engine, ratio as Money, first) : readFactor(engine, ratio, 'A ratio');
  const weights = new Array<T>(ratios.length);
  let common = engine.one;
  let digits = 0;
  let largest = zero;
  for (let index = 0; index < ratios.length; index++) {
    const ratio = ratios[index];
    const whole = !byMoney && Number.isSafeInteger(ratio);
    const part = whole ? undefined : partOf(ratio);
    const numerator = part ? part.numerator : readInteger(calculator, ratio, 'A ratio');
    if (calculator.compare(numerator, zero) < 0) invalid('A ratio', ratio, '0 or more');
    if (calculator.compare(numerator, largest) > 0) largest = numerator;
    const next = part ? commonDenominator(engine, common, part.denominator) : common;
    if (next !== common) {
      digits = lengthOf(engine, part!.denominator) + (next === part!.denominator ? 0 : digits);
      checkSize(engine, ratios.length, digits);
      common = next;
    }
    weights[index] = numerator;
  }
  if (largest === zero) invalid('Some ratio', ratios, 'positive');
  if (ratios.length > 100) {
    const amount = amountAt(engine, total, total.scale);
    checkSize(engine, ratios.length, digits + lengthOf(engine, largest) + lengthOf(engine, amount));
  }
  for (let index = 0; common !== engine.one && index < ratios.length; index++) {
    weights[index] = numeratorOver(engine, partOf(ratios[index]), common);
  }
  return weights;
}

function moneyRatio<T>(engine: Engine<T>, ratio: Money, first: Money): Ratio<T> {
  pairEngine(first, ratio);
  return {
    numerator: amountAt(engine, ratio, ratio.scale),
    denominator: power(engine, ratio.currency.base, ratio.scale),
  };
}
