// An item while its taxes are being worked out.
import type { Engine, Ratio } from '@exactmoney/core/internal';
import { times } from '../shared/arithmetic.js';
import type { Figures, Row } from '../shared/figures.js';
import { compareText } from '../shared/text.js';
import { type Rate } from './tax-sets.js';
import type { Taxable } from './taxable.js';

/** Its net is its price less the included taxes found so far, and a row is zero until its tax is found. */
export interface Assessment<T> extends Figures<T> {
  readonly item: Taxable<T>;
  net: T;
  readonly rows: readonly Place<T>[];
}

/** One tax of one item. */
export interface Place<T> extends Row<T> {
  readonly name: Rate<T>;
  taxable: T;
  tax: T;
  readonly assessment: Assessment<T>;
  readonly slot: number;
}

export function newAssessment<T>({ zero }: Engine<T>, item: Taxable<T>): Assessment<T> {
  const { taxes } = item.taxSet;
  const rows = new Array<Place<T>>(taxes.length);
  const assessment = { item, net: item.price, rows };
  for (let slot = 0; slot < taxes.length; slot++)
    rows[slot] = { name: taxes[slot]!.rate, taxable: zero, tax: zero, assessment, slot };
  return assessment;
}

/** Adds to an included tax, which takes as much off the net. */
export function include<T>({ calculator }: Engine<T>, place: Place<T>, tax: T): void {
  place.tax = calculator.add(place.tax, tax);
  place.assessment.net = calculator.subtract(place.assessment.net, tax);
}

/** What a tax is on: the net and, for a compound tax, the earlier taxes that are not withheld. */
export function baseOf<T>({ calculator }: Engine<T>, { assessment, slot }: Place<T>): T {
  const { item, net, rows } = assessment;
  let base = net;
  for (let earlier = 0; earlier < slot && item.taxSet.taxes[slot]!.compound; earlier++) {
    if (!rows[earlier]!.name.withheld) base = calculator.add(base, rows[earlier]!.tax);
  }
  return base;
}

export function exactTax<T>(engine: Engine<T>, place: Place<T>): Ratio<T> {
  const { price, taxSet } = place.assessment.item;
  const part = taxSet.partsOfPrice[place.slot];
  return times(engine, part ? price : baseOf(engine, place), part ?? place.name.fraction);
}

/** Orders items by what they are, so that a tie does not depend on where they stand. */
export function compareAssessments<T>({ calculator }: Engine<T>, a: Assessment<T>, b: Assessment<T>): number {
  return (
    compareText(a.item.taxSet.key, b.item.taxSet.key) ||
    calculator.compare(b.item.price, a.item.price) ||
    a.rows.reduce((order: number, { tax }, slot) => order || calculator.compare(tax, b.rows[slot]!.tax), 0)
  );
}
