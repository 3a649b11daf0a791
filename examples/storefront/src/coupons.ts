import { type Currency, money } from 'exactmoney/bigint';
import type { OrderAdjustment } from 'exactmoney/checkout';

/** The shop's codes. Each follows the cart's own discount, and takes only from what that left. */
export function couponFor(code: string, currency: Currency): OrderAdjustment<bigint> | undefined {
  if (code === 'TEA20')
    return { id: code, percent: '20', lines: ['line-1'], max: money('5', currency), compound: true };
  if (code === 'GIFT150') return { id: code, amount: money('150', currency), stopAtZero: true };
  return undefined;
}
