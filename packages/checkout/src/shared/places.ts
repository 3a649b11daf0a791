// The fields that are read in each place of an order.
import { isMoney } from '@exactmoney/core';

export type Kind = 'line' | 'tax' | 'discount' | 'charge';
export type Given = Readonly<Record<string, unknown>>;
export interface Place {
  readonly kind: Kind;
  readonly fields: readonly string[];
  /** The lists that it holds, and the place of their records. */
  readonly lists: readonly (readonly [List, Place])[];
}
type List = 'taxes' | 'discounts' | 'charges';

function place(kind: Kind, fields: string, lists: { [Name in List]?: Place } = {}): Place {
  const entries = Object.entries(lists) as [List, Place][];
  return { kind, fields: [...fields.split(' '), ...Object.keys(lists)], lists: entries };
}

const OF_DISCOUNTS = 'percent amount base compound max stopAtZero';
const OF_CHARGES = 'amount percent base min max afterDiscounts';
const taxes = place('tax', 'percent code included compound withheld');

export const LINE: Place = place('line', 'unitPrice quantity id per discountable', {
  taxes,
  discounts: place('discount', `${OF_DISCOUNTS} perUnit cheapest mostExpensive`),
  charges: place('charge', `${OF_CHARGES} perUnit discountable`),
});
export const DISCOUNT: Place = place('discount', `${OF_DISCOUNTS} id lines cheapest mostExpensive`, {
  taxes,
});
export const CHARGE: Place = place('charge', `${OF_CHARGES} id taxedAsLines`, {
  taxes,
  discounts: place('discount', OF_DISCOUNTS),
});

/** Some of a place's fields are read only beside a percent, or only when they hold what we read. */
export function isRead({ kind, fields }: Place, given: Given, name: string): boolean {
  if (!fields.includes(name)) return false;
  if (name === 'cheapest' || name === 'mostExpensive') return typeof given[name] === 'number';
  if (name === 'min' && !isMoney(given.min)) return false;
  const ofPercent = name === 'base' || (kind === 'charge' && /^(min|max|afterDiscounts)$/.test(name));
  return !ofPercent || given.percent !== undefined;
}

/** Every field of the place, with the record's value where that is read. */
export function readFields(where: Place, given: Given): Given {
  return Object.fromEntries(
    where.fields.map((name) => [name, isRead(where, given, name) ? given[name] : undefined]),
  );
}
