// The fields that are read in each place of an order.
import { isMoney } from '@exactmoney/core';

export type Kind = 'line' | 'tax' | 'discount' | 'charge';
export type Given = Readonly<Record<string, unknown>>;
export interface Place {
  readonly kind: Kind;
  readonly fields: readonly string[];
}

const place = (kind: Kind, fields: string): Place => ({ kind, fields: fields.split(' ') });
const DISCOUNT = 'percent amount base compound max stopAtZero';
const CHARGE = 'amount percent base min max afterDiscounts';

export const LINE = place('line', 'unitPrice quantity taxes id per discounts charges discountable');
export const TAX = place('tax', 'percent code included compound withheld');
export const LINE_DISCOUNT = place('discount', `${DISCOUNT} perUnit cheapest mostExpensive`);
export const ORDER_DISCOUNT = place('discount', `${DISCOUNT} id taxes lines cheapest mostExpensive`);
export const CHARGE_DISCOUNT = place('discount', DISCOUNT);
export const LINE_CHARGE = place('charge', `${CHARGE} perUnit discountable`);
export const ORDER_CHARGE = place('charge', `${CHARGE} id taxes discounts taxedAsLines`);

/** Some of a place's fields are read only beside a percent, or only when they hold what we read. */
export function isRead({ kind, fields }: Place, given: Given, name: string): boolean {
  if (!fields.includes(name)) return false;
  if (name === 'cheapest' || name === 'mostExpensive') return typeof given[name] === 'number';
  if (name === 'min' && !isMoney(given.min)) return false;
  const ofPercent = name === 'base' || (kind === 'charge' && /^(min|max|afterDiscounts)$/.test(name));
  return !ofPercent || given.percent !== undefined;
}
