// How much a discount or a charge comes to.
import type { Ratio } from '@exactmoney/core/internal';
import { product, rounded, signed, signOf, times, upTo } from '../shared/arithmetic.js';
import type { Discount, Sizing } from './read-adjustment.js';
import type { Rules } from './read.js';

/** `of` is what a percent is of, unless it states a base. `quantity` is that of its line. */
export function sizeOf<T>({ engine, rounding }: Rules<T>, sizing: Sizing<T>, of: T, quantity?: Ratio<T>): T {
  const { amount, perUnit, percent, base } = sizing;
  if (amount) return rounded(engine, perUnit ? product(engine, amount, quantity!) : amount, rounding);
  return rounded(engine, base ? product(engine, base, percent!) : times(engine, of, percent!), rounding);
}

/** The percent, then `max`, then `stopAtZero`. `left` is what the earlier discounts left of `whole`. */
export function sizeOfDiscount<T>(
  rules: Rules<T>,
  discount: Discount<T>,
  whole: T,
  left: T,
  quantity?: Ratio<T>,
): T {
  const { engine } = rules;
  const { compound, max, stopAtZero } = discount;
  const full = sizeOf(rules, discount, compound ? left : whole, quantity);
  const sign = signOf(engine, full);
  const size = max === undefined ? full : upTo(engine, full, signed(engine, max, sign));
  // A negative discount on a positive amount only adds to it.
  return stopAtZero && !(sign < 0 && signOf(engine, whole) > 0) ? upTo(engine, size, left) : size;
}

/** What is left of a line or a charge after its own discounts. */
export function afterDiscounts<T>(
  rules: Rules<T>,
  whole: T,
  discounts: readonly Discount<T>[],
  quantity?: Ratio<T>,
): T {
  let left = whole;
  for (let at = 0; at < discounts.length; at++) {
    left = rules.engine.calculator.subtract(
      left,
      sizeOfDiscount(rules, discounts[at]!, whole, left, quantity),
    );
  }
  return left;
}
