// The parts of pricing whose work is the product of two counts. Real orders are far below these limits.
import { checkLimit } from '@exactmoney/core/internal';

export function checkTaxCount(count: number): void {
  checkLimit('The number of taxes on an item', count, 1000);
}

/** Neighbouring discounts over the same lines are spread together, and count once. */
export function checkDiscountShares(count: number): void {
  checkLimit("The number of the order's discounts, times the lines of each,", count, 5_000_000);
}

export function checkChargeParts(count: number): void {
  checkLimit(
    "The number of charges that are taxedAsLines, times the lines' different taxes,",
    count,
    500_000,
  );
}
