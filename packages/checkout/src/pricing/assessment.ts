// An item while its taxes are being worked out.
import type { Engine, Ratio } from '@exactmoney/core/internal';
import { times } from '../shared/arithmetic.js';
import { compareText } from './tax-sets.js';
import type { Taxable } from './taxable.js';

/** An item, with a slot for each of its taxes. A slot is zero until that tax is worked out. */
export interface Assessment<T> {
  readonly item: Taxable<T>;
  readonly taxes: T[];
}

/** One tax of one item. */
export interface Place<T> {
  readonly assessment: Assessment<T>;
  readonly slot: number;
}

export function netOf<T>({ calculator }: Engine<T>, { item, taxes }: Assessment<T>): T {
  const { partsOfPrice } = item.taxSet;
  let net = item.price;
  for (let slot = 0; slot < partsOfPrice.length; slot++)
    if (partsOfPrice[slot]) net = calculator.subtract(net, taxes[slot]!);
  return net;
}

/** What a tax is on: the net and, for a compound tax, the earlier taxes that are not withheld. */
export function baseOf<T>(engine: Engine<T>, assessment: Assessment<T>, slot: number): T {
  const listed = assessment.item.taxSet.taxes;
  let base = netOf(engine, assessment);
  for (let earlier = 0; listed[slot]!.compound && earlier < slot; earlier++) {
    if (!listed[earlier]!.rate.withheld) base = engine.calculator.add(base, assessment.taxes[earlier]!);
  }
  return base;
}

export function exactTax<T>(engine: Engine<T>, assessment: Assessment<T>, slot: number): Ratio<T> {
  const { price, taxSet } = assessment.item;
  const part = taxSet.partsOfPrice[slot];
  return part
    ? times(engine, price, part)
    : times(engine, baseOf(engine, assessment, slot), taxSet.taxes[slot]!.rate.fraction);
}

/** Orders items by what they are, so that a tie does not depend on where they stand. */
export function compareAssessments<T>({ calculator }: Engine<T>, a: Assessment<T>, b: Assessment<T>): number {
  return (
    compareText(a.item.taxSet.key, b.item.taxSet.key) ||
    calculator.compare(b.item.price, a.item.price) ||
    a.taxes.reduce((order: number, tax, slot) => order || calculator.compare(tax, b.taxes[slot]!), 0)
  );
}
