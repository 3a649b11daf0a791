// An order's figures as counts of the least amount that a provider takes.
import type { Money } from '@exactmoney/core';
import { fail, placePoint } from '@exactmoney/core/internal';
import { countUnits } from '../amounts/write.js';

/** A provider takes multiples of `10 ** -decimals`. */
export interface Step {
  readonly provider: string;
  readonly decimals: number;
}

export function fitsStep({ provider, decimals }: Step, a: Money): boolean {
  const count = (rounding: 'floor' | 'ceil'): bigint => countUnits(provider, a, decimals, { rounding });
  return count('floor') === count('ceil');
}

export function countSteps(step: Step, a: Money): bigint {
  const { provider, decimals } = step;
  if (fitsStep(step, a)) return countUnits(provider, a, decimals);
  return fail(
    'ROUNDING_REQUIRED',
    `${provider} takes steps of ${placePoint('1', decimals)}, and {a} is finer. Send priced.payable as one amount, without lines.`,
    { a },
  );
}

/** `count` units at one price, or at two prices a step apart, that come to `total`. The larger is first. */
export function splitUnits(total: bigint, count: bigint): { unit: bigint; quantity: bigint }[] {
  const sign = total < 0n ? -1n : 1n;
  const unit = total / count;
  const spare = (total % count) * sign;
  const rest = { unit, quantity: count - spare };
  return spare ? [{ unit: unit + sign, quantity: spare }, rest] : [rest];
}

export function checkQuantity(provider: string, quantity: bigint, most: number): number {
  if (quantity <= most) return Number(quantity);
  return fail(
    'LIMIT_EXCEEDED',
    `A quantity for ${provider} is at most ${most}, not {quantity}. Send priced.payable as one amount, without lines.`,
    { quantity },
  );
}

export function checkSomethingToPay(provider: string, payable: Money<bigint>): void {
  if (payable.amount > 0n) return;
  const advice = payable.amount
    ? 'The buyer is owed that: refund or credit it.'
    : 'Settle this order without a payment.';
  fail('INVALID_ARGUMENT', `${provider} takes a payment above zero, but payable is {payable}. ${advice}`, {
    payable,
  });
}
