// The taxes of an item, and how they bear on each other.
import { addRatios, fail, numeratorOver, type Engine, type Ratio } from '@exactmoney/core/internal';
import { product } from '../shared/arithmetic.js';
import type { RowName } from '../shared/figures.js';

/** One row of the breakdown: a code and a percent. */
export interface Rate<T> extends RowName {
  /** The percent as a fraction. */
  readonly fraction: Ratio<T>;
  /** The same text for the same rate, in any order of the lines. */
  readonly key: string;
}

/** A rate as one item has it. */
export interface ItemTax<T> {
  readonly rate: Rate<T>;
  readonly included: boolean;
  readonly compound: boolean;
}

/** The taxes of an item, in the order listed. Equal lists are one object. */
export interface TaxSet<T> {
  readonly taxes: readonly ItemTax<T>[];
  /** For each included tax, the exact part of the price that it is. */
  readonly partsOfPrice: readonly (Ratio<T> | undefined)[];
  /** Whether one tax's rounding changes the base of another. */
  readonly linked: boolean;
  readonly key: string;
}

export function keyOf({ rate, included, compound }: ItemTax<unknown>): string {
  return `${rate.key}${+included}${+compound}`;
}

/** On a net of one, each tax is its rate times its base, and the price is one plus the included taxes. */
function partsOfPrice<T>(engine: Engine<T>, taxes: readonly ItemTax<T>[]): TaxSet<T>['partsOfPrice'] {
  if (!taxes.some(({ included }) => included)) return taxes.map(() => undefined);
  let price: Ratio<T> = { numerator: engine.one, denominator: engine.one };
  let taxedSoFar = price;
  const onNet = taxes.map(({ rate, included, compound }) => {
    const tax = compound ? product(engine, rate.fraction, taxedSoFar) : rate.fraction;
    if (!rate.withheld) taxedSoFar = addRatios(engine, taxedSoFar, tax);
    if (included) price = addRatios(engine, price, tax);
    return included ? tax : undefined;
  });
  // Rates are decimals, so the denominator of the price is a multiple of each tax's.
  return onNet.map(
    (tax) =>
      tax && { numerator: numeratorOver(engine, tax, price.denominator), denominator: price.numerator },
  );
}

export function workOut<T>(engine: Engine<T>, taxes: readonly ItemTax<T>[]): TaxSet<T> {
  return {
    taxes,
    partsOfPrice: partsOfPrice(engine, taxes),
    linked: taxes.length > 1 && taxes.some(({ included, compound }) => included || compound),
    key: taxes.map(keyOf).join(''),
  };
}

/**
 * The rates, each after those that it compounds on. They go in the order in which they first appear, and one that
 * must wait for a later one goes in the next round. This order decides which tax gives way to a price that is too
 * small for all. Where no taxes are linked, any order will do, and this gives none.
 */
export function inCompoundingOrder<T>(sets: readonly TaxSet<T>[]): Rate<T>[] | undefined {
  if (!sets.some(({ linked }) => linked)) return undefined;
  const nodes = new Map<Rate<T>, { position: number; round: number; waitsFor: number; later: Rate<T>[] }>();
  for (const { taxes } of sets) {
    // A compound tax waits for those since the last compound one, which has waited for the rest.
    let from = 0;
    taxes.forEach(({ rate, compound }, at) => {
      if (!nodes.has(rate)) nodes.set(rate, { position: nodes.size, round: 0, waitsFor: 0, later: [] });
      if (!compound) return;
      nodes.get(rate)!.waitsFor += at - from;
      for (; from < at; from++) nodes.get(taxes[from]!.rate)!.later.push(rate);
    });
  }
  const ratesThat = (wait: boolean): Rate<T>[] =>
    [...nodes.keys()].filter((rate) => !!nodes.get(rate)!.waitsFor === wait);
  const ordered = ratesThat(false);
  for (const rate of ordered) {
    const { position, round, later } = nodes.get(rate)!;
    for (const next of later) {
      const node = nodes.get(next)!;
      node.round = Math.max(node.round, position > node.position ? round + 1 : round);
      if (!--node.waitsFor) ordered.push(next);
    }
  }
  if (ordered.length < nodes.size) {
    fail(
      'INVALID_ARGUMENT',
      'The taxes {percents} compound on each other. List them in one order on every line.',
      {
        percents: ratesThat(true).map(({ percent }) => percent),
      },
    );
  }
  return ordered.sort((a, b) => {
    const [first, second] = [nodes.get(a)!, nodes.get(b)!];
    return first.round - second.round || first.position - second.position;
  });
}
