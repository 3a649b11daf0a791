// Works out each levy's tax, in minor units.
import type { Rounding } from '@exactmoney/core';
import { divideRounded, type Engine, type Ratio } from '@exactmoney/core/internal';
import type { Levy, Rate } from './rates.js';
import { addRatios, magnitude, sumRatios } from './ratio.js';

/** A price that includes tax is the net times one plus all its rates. */
function exactTax<T>(engine: Engine<T>, { rate, item }: Levy<T>, included: boolean): Ratio<T> {
  const { calculator, one } = engine;
  const numerator = calculator.multiply(item.amount, rate.numerator);
  if (!included) return { numerator, denominator: rate.denominator };
  let markup: Ratio<T> = { numerator: one, denominator: one };
  for (const levy of item.levies) markup = addRatios(engine, markup, levy.rate);
  // Rates are decimals, so the markup's denominator is a multiple of each one's.
  const raise = calculator.integerDivide(markup.denominator, rate.denominator);
  return { numerator: calculator.multiply(numerator, raise), denominator: markup.numerator };
}

/**
 * Rounds the rate's total once, and gives each item its exact tax, rounded so that they add up to that.
 * Every tax is first cut toward zero; those that lost most then make up the difference.
 */
function byDocument<T>(engine: Engine<T>, { levies }: Rate<T>, included: boolean, rounding: Rounding): void {
  const { calculator, zero, one } = engine;
  const exact = levies.map((levy) => exactTax(engine, levy, included));
  const total = sumRatios(engine, exact);
  let spare = divideRounded(engine, total.numerator, total.denominator, rounding);
  const cuts = exact.map(({ numerator, denominator }, index) => {
    const levy = levies[index]!;
    levy.tax = calculator.integerDivide(numerator, denominator);
    spare = calculator.subtract(spare, levy.tax);
    return { levy, lost: calculator.modulo(numerator, denominator), denominator };
  });

  const sign = calculator.compare(spare, zero);
  if (!sign) return;
  cuts.sort((a, b) =>
    included
      ? sign *
        calculator.compare(
          calculator.multiply(b.lost, a.denominator),
          calculator.multiply(a.lost, b.denominator),
        )
      : sign * calculator.compare(b.lost, a.lost),
  );
  const step = sign > 0 ? one : calculator.subtract(zero, one);
  for (let next = 0; calculator.compare(spare, zero); next++) {
    const { levy } = cuts[next]!;
    levy.tax = calculator.add(levy.tax, step);
    spare = calculator.subtract(spare, step);
  }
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
  if (level === 'document') return byDocument(engine, rate, included, rounding);
  for (const levy of rate.levies) {
    const exact = exactTax(engine, levy, included);
    const { quantity } = levy.item;
    levy.tax =
      level === 'unit' && engine.calculator.compare(quantity.numerator, engine.zero)
        ? byUnit(engine, exact, quantity, rounding)
        : divideRounded(engine, exact.numerator, exact.denominator, rounding);
  }
}
