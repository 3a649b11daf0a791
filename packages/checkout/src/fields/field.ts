import { textOfValue } from '@exactmoney/core/internal';
import type { Order, PricedLine, PricedOrder, Tax, Totals } from '../order.js';
import { readFields, type Given, type Place } from '../shared/places.js';
import { isFigure } from './values.js';

/** A field of the caller's, and what is around it. It moves through an order, and works out only what a rule asks. */
export class Field {
  order!: Order;
  priced!: PricedOrder;
  taxes: readonly Tax[] | undefined; // Those of its line or adjustment.
  item!: Totals & Partial<PricedLine>; // How that was priced.
  place!: Place;
  given!: Given;
  value: unknown;
  words: string | undefined; // Nothing, where its name is only a slip of ours.
  #ids: Set<string> | undefined;
  readonly isLineId = (id: unknown): boolean =>
    (this.#ids ??= new Set(this.priced.lines.map((line) => textOfValue(line.id)))).has(textOfValue(id));

  /** A slip must hold what our field would, as `chargers: 2` does not. Taxes may be listed by their ids. */
  get figure(): boolean {
    const { value, words } = this;
    if (!words) return typeof value === 'object' && isFigure(value) && !Number.isFinite(Object(value)[0]);
    const isListed = (each: unknown): boolean => typeof each === 'object' || words === 'tax percent';
    return isFigure(value) || (Array.isArray(value) && value.some(isListed));
  }

  /** The fields beside it that are read. */
  get ours(): Given {
    return readFields(this.place, this.given);
  }
}
