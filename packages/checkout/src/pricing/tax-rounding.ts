// From the exact tax of each item under one rate to whole minor units.
import { addRatios, divideRounded, sumRatios, type Engine, type Ratio } from '@exactmoney/core/internal';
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

/** Adds the ratios of each denominator first, since there are few of those, and most often one. */
function exactTotal<T>(engine: Engine<T>, ratios: readonly Ratio<T>[]): Ratio<T> {
  const { calculator, zero } = engine;
  const usual = ratios[0]!.denominator;
  let numerator = zero;
  let others: Map<T, Ratio<T>> | undefined;
  for (let at = 0; at < ratios.length; at++) {
    const ratio = ratios[at]!;
    if (ratio.denominator === usual) numerator = calculator.add(numerator, ratio.numerator);
    else {
      const sum = (others ??= new Map()).get(ratio.denominator);
      others.set(ratio.denominator, sum ? addRatios(engine, sum, ratio) : ratio);
    }
  }
  const first = { numerator, denominator: usual };
  return others ? sumRatios(engine, [first, ...others.values()]) : first;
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
