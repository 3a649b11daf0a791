// The fields that are read in each place of an order.
import { isMoney } from '@exactmoney/core';

export type Kind = 'line' | 'tax' | 'discount' | 'charge';
export type Given = Readonly<Record<string, unknown>>;
export interface Place {
  readonly kind: Kind;
  readonly fields: readonly string[];
  /** The places of the records in its lists. */
  readonly taxes: Place | undefined;
  readonly discounts: Place | undefined;
  readonly charges: Place | undefined;
}

function place(kind: Kind, fields: string, { taxes, discounts, charges }: Partial<Place> = {}): Place {
  // Split text is not interned, and a name that is compares far more quickly.
  const names = Object.keys(Object.fromEntries(fields.split(' ').map((name) => [name, true])));
  return { kind, fields: names, taxes, discounts, charges };
}

const OF_DISCOUNTS = 'percent amount base compound max stopAtZero';
const OF_CHARGES = 'amount percent base min max afterDiscounts';
const taxes = place('tax', 'percent code included compound withheld');

export const LINE: Place = place('line', 'unitPrice quantity id taxes per discounts charges discountable', {
  taxes,
  discounts: place('discount', `${OF_DISCOUNTS} perUnit cheapest mostExpensive`),
  charges: place('charge', `${OF_CHARGES} perUnit discountable`),
});
export const DISCOUNT: Place = place('discount', `${OF_DISCOUNTS} id taxes lines cheapest mostExpensive`, {
  taxes,
});
export const CHARGE: Place = place('charge', `${OF_CHARGES} id taxes discounts taxedAsLines`, {
  taxes,
  discounts: place('discount', OF_DISCOUNTS),
});

/** The most common names are tried first. */
export function isRead({ kind, fields }: Place, given: Given, name: string): boolean {
  if (name === fields[0] || name === fields[1]) return true;
  if (kind === 'line' || kind === 'tax')
    return name === fields[2] || name === fields[3] || fields.includes(name);
  return fields.includes(name) && isReadHere(kind, given, name);
}

/** Some fields are read only beside a percent, or only when they hold what we read. */
function isReadHere(kind: Kind, given: Given, name: string): boolean {
  if (name === 'cheapest' || name === 'mostExpensive') return typeof given[name] === 'number';
  if (name === 'min' && !isMoney(given.min)) return false;
  const ofPercent = name === 'base' || (kind === 'charge' && /^(min|max|afterDiscounts)$/.test(name));
  return !ofPercent || given.percent !== undefined;
}

/** Every field of the place, with the record's value where that is read. */
export function readFields(where: Place, given: Given): Given {
  const read: Record<string, unknown> = {};
  for (const name of where.fields) read[name] = isRead(where, given, name) ? given[name] : undefined;
  return read;
}
