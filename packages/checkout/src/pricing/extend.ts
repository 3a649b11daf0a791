// Step 2, extend: quantity times price, with the line's own discounts and charges.
import type { Engine, Ratio } from '@exactmoney/core/internal';
import { product, rounded } from '../shared/arithmetic.js';
import type { Line, Rules } from './read.js';
import { afterDiscounts, sizeOfCharge } from './size.js';
import type { TaxSet } from './tax-sets.js';

export interface ExtendedLine<T> {
  readonly quantity: Ratio<T>;
  readonly taxSet: TaxSet<T>;
  readonly subtotal: T;
  /** The part of the subtotal that the order's discounts count and reduce. */
  readonly discountable: T;
}

export function extend<T>(rules: Rules<T>, line: Line<T>): ExtendedLine<T> {
  const { engine, rounding } = rules;
  const { calculator, zero } = engine;
  const { quantity, taxSet } = line;
  const goods = rounded(engine, product(engine, line.price, quantity), rounding);
  const left = line.discounts.length ? afterDiscounts(rules, goods, line.discounts, line) : goods;
  let subtotal = left;
  let discountable = left;
  for (let at = 0; at < line.charges.length; at++) {
    const charge = line.charges[at]!;
    const size = sizeOfCharge(rules, charge, goods, left, quantity);
    subtotal = calculator.add(subtotal, size);
    if (charge.discountable) discountable = calculator.add(discountable, size);
  }
  return { quantity, taxSet, subtotal, discountable: line.discountable ? discountable : zero };
}

export function subtotalOf<T>({ calculator, zero }: Engine<T>, lines: readonly ExtendedLine<T>[]): T {
  return lines.reduce((total, { subtotal }) => calculator.add(total, subtotal), zero);
}
