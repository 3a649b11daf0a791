// Works out each levy's tax, in minor units.
import { selectFirst } from '@exactmoney/allocate/internal';
import type { Rounding } from '@exactmoney/core';
import {
  addRatios,
  divideRounded,
  magnitude,
  sumRatios,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';
import type { Levy, Rate } from './rates.js';

/** Sets a levy's fraction to its exact tax. A price that includes tax is the net times one plus all its rates. */
function workOut<T>(engine: Engine<T>, levy: Levy<T>, included: boolean): void {
  const { calculator, one } = engine;
  const { rate, item } = levy;
  levy.numerator = calculator.multiply(item.amount, rate.numerator);
  levy.denominator = rate.denominator;
  if (!included) return;
  let markup: Ratio<T> = { numerator: one, denominator: one };
  for (const each of item.levies) markup = addRatios(engine, markup, each.rate);
  // Rates are decimals, so the markup's denominator is a multiple of each one's.
  levy.numerator = calculator.multiply(
    levy.numerator,
    calculator.integerDivide(markup.denominator, rate.denominator),
  );
  levy.denominator = markup.numerator;
}

/**
 * Rounds the rate's total once, and gives each item its exact tax, rounded so that they add up to that.
 * Every tax is first cut toward zero; those that lost most then make up the difference.
 */
function byDocument<T>(
  engine: Engine<T>,
  levies: readonly Levy<T>[],
  included: boolean,
  rounding: Rounding,
): void {
  const { calculator, zero, one } = engine;
  const total = sumRatios(engine, levies);
  let spare = divideRounded(engine, total.numerator, total.denominator, rounding);
  for (const levy of levies) {
    levy.tax = calculator.integerDivide(levy.numerator, levy.denominator);
    levy.numerator = calculator.modulo(levy.numerator, levy.denominator);
    spare = calculator.subtract(spare, levy.tax);
  }

  const sign = calculator.compare(spare, zero);
  if (!sign) return;
  const count = Math.abs(Number(calculator.toDigits(spare)));
  const indices = levies.map((_, index) => index);
  selectFirst(indices, count, (first, second) => {
    const a = levies[first]!;
    const b = levies[second]!;
    return included
      ? sign *
          calculator.compare(
            calculator.multiply(b.numerator, a.denominator),
            calculator.multiply(a.numerator, b.denominator),
          )
      : sign * calculator.compare(b.numerator, a.numerator);
  });
  const step = sign > 0 ? one : calculator.subtract(zero, one);
  for (const index of indices.slice(0, count)) levies[index]!.tax = calculator.add(levies[index]!.tax, step);
}

/** The tax on one unit, rounded, times the quantity. A fractional quantity rounds that product too. */
function byUnit<T>(engine: Engine<T>, exact: Ratio<T>, quantity: Ratio<T>, rounding: Rounding): T {
  const { calculator, zero } = engine;
  const signed =
    calculator.compare(quantity.numerator, zero) < 0
      ? calculator.subtract(zero, exact.numerator)
      : exact.numerator;
  const top = calculator.multiply(signed, quantity.denominator);
  const bottom = calculator.multiply(exact.denominator, magnitude(engine, quantity.numerator));
  const unit = divideRounded(engine, top, bottom, rounding);
  return divideRounded(engine, calculator.multiply(unit, quantity.numerator), quantity.denominator, rounding);
}

export function assess<T>(
  engine: Engine<T>,
  rate: Rate<T>,
  included: boolean,
  level: 'document' | 'line' | 'unit',
  rounding: Rounding,
): void {
  for (const levy of rate.levies) workOut(engine, levy, included);
  if (level === 'document') return byDocument(engine, rate.levies, included, rounding);
  for (const levy of rate.levies) {
    const { quantity } = levy.item;
    levy.tax =
      level === 'unit' && engine.calculator.compare(quantity.numerator, engine.zero)
        ? byUnit(engine, levy, quantity, rounding)
        : divideRounded(engine, levy.numerator, levy.denominator, rounding);
  }
}
