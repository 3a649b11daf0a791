// From the exact tax of each item under one rate to whole minor units.
import { divideRounded, sumRatios, type Engine, type Ratio } from '@exactmoney/core/internal';
import {
  product,
  rounded,
  roundToTotal,
  shareOut,
  signed,
  signOf,
  times,
  weightsOf,
  type TieBreak,
} from '../shared/arithmetic.js';
import type { Rules } from './read.js';

/** Rounds to a multiple of `step`, or with none to a whole unit. */
export function roundedTo<T>({ engine, rounding }: Rules<T>, exact: Ratio<T>, step: T | undefined): T {
  if (step === undefined) return rounded(engine, exact, rounding);
  const { calculator } = engine;
  const steps = divideRounded(
    engine,
    exact.numerator,
    calculator.multiply(exact.denominator, step),
    rounding,
  );
  return calculator.multiply(steps, step);
}

/** Under `line` or `unit`. The tax on one unit is rounded, and so is its product with a fractional quantity. */
export function roundByItem<T>(rules: Rules<T>, exact: Ratio<T>, quantity: Ratio<T>): T {
  const { engine, taxStep } = rules;
  const sign = rules.taxRounding === 'unit' ? signOf(engine, quantity.numerator) : 0;
  if (!sign) return roundedTo(rules, exact, taxStep);
  const perUnit = {
    numerator: signed(engine, quantity.denominator, sign),
    denominator: signed(engine, quantity.numerator, sign),
  };
  const unitTax = roundedTo(rules, product(engine, exact, perUnit), taxStep);
  return roundedTo(rules, times(engine, unitTax, quantity), taxStep);
}

/** Adds the ratios of each denominator first, since there are few of those. */
function exactTotal<T>(engine: Engine<T>, ratios: readonly Ratio<T>[]): Ratio<T> {
  const sums: { numerator: T; readonly denominator: T }[] = [];
  const byDenominator = new Map<T, (typeof sums)[number]>();
  let sum: (typeof sums)[number] | undefined;
  for (const { numerator, denominator } of ratios) {
    if (denominator !== sum?.denominator) sum = byDenominator.get(denominator);
    if (!sum) {
      sums.push((sum = { numerator: engine.zero, denominator }));
      byDenominator.set(denominator, sum);
    }
    sum.numerator = engine.calculator.add(sum.numerator, numerator);
  }
  return sumRatios(engine, sums);
}

/** Under `document`: rounds the rate's total once, and gives the items shares that add up to that. */
export function roundByDocument<T>(rules: Rules<T>, exact: readonly Ratio<T>[], tie: TieBreak): T[] {
  const { engine, taxStep } = rules;
  const { calculator } = engine;
  const sum = exactTotal(engine, exact);
  const total = roundedTo(rules, sum, taxStep);
  if (taxStep === undefined) return roundToTotal(engine, exact, total, tie);

  // The shares stay in minor units. What the coarser rounding adds or drops is divided among them.
  const fine = rounded(engine, sum, 'expand');
  const shares = roundToTotal(engine, exact, fine, tie);
  const difference = calculator.subtract(total, fine);
  if (!signOf(engine, difference)) return shares;
  const parts = shareOut(engine, difference, weightsOf(engine, shares, signOf(engine, fine)), tie);
  return shares.map((share, at) => calculator.add(share, parts[at]!));
}
