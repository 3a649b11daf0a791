// Step 4, tax: takes the included taxes out of each price, and then works out the added and withheld ones.
import type { Engine } from '@exactmoney/core/internal';
import type { Figures } from '../shared/figures.js';
import {
  baseOf,
  compareAssessments,
  exactTax,
  include,
  newAssessment,
  type Assessment,
  type Place,
} from './assessment.js';
import type { ReadOrder, Rules } from './read.js';
import { roundByDocument, roundByItem } from './tax-rounding.js';
import type { Rate } from './tax-sets.js';
import { keepWithinPrices } from './tax-within-price.js';
import type { Taxable } from './taxable.js';

function settle<T>(engine: Engine<T>, place: Place<T>, included: boolean, tax: T): void {
  if (included) include(engine, place, tax);
  else place.tax = tax;
}

/** Under `line` and `unit`: works out the included taxes, or the others. */
function assessByItem<T>(rules: Rules<T>, assessments: readonly Assessment<T>[], included: boolean): void {
  const { engine } = rules;
  for (const { item, rows } of assessments) {
    for (let slot = 0; slot < rows.length; slot++) {
      if (item.taxSet.taxes[slot]!.included !== included) continue;
      const place = rows[slot]!;
      settle(engine, place, included, roundByItem(rules, exactTax(engine, place), item.quantity));
    }
  }
}

/** The same under `document`. It gives the places of each rate. */
function assessByDocument<T>(
  rules: Rules<T>,
  rateOrder: readonly Rate<T>[] | undefined,
  assessments: readonly Assessment<T>[],
  included: boolean,
): Place<T>[][] {
  const { engine } = rules;
  const byPosition: Place<T>[][] = [];
  const placesByRate: Place<T>[][] = [];
  for (const assessment of assessments) {
    const { taxes } = assessment.item.taxSet;
    for (let slot = 0; slot < taxes.length; slot++) {
      const { rate, included: inPrice } = taxes[slot]!;
      if (inPrice !== included) continue;
      if (!byPosition[rate.position]) placesByRate.push((byPosition[rate.position] = []));
      byPosition[rate.position]!.push(assessment.rows[slot]!);
    }
  }
  for (const places of rateOrder?.map(({ position }) => byPosition[position]) ?? placesByRate) {
    if (!places) continue;
    const exact = places.map((place) => exactTax(engine, place));
    const shares = roundByDocument(rules, exact, (a, b) =>
      compareClaims(engine, places[a]!.assessment, places[b]!.assessment),
    );
    for (let at = 0; at < places.length; at++) settle(engine, places[at]!, included, shares[at]!);
  }
  return placesByRate;
}

/** A tied unit of tax can move a total only on an item whose taxes are linked. Other ties go by position. */
function compareClaims<T>(engine: Engine<T>, a: Assessment<T>, b: Assessment<T>): number {
  const first = a.item.taxSet.linked;
  const second = b.item.taxSet.linked;
  return first && second ? compareAssessments(engine, a, b) : +first - +second;
}

export function tax<T>(
  rules: Rules<T>,
  { rateOrder, taxSets }: ReadOrder<T>,
  items: readonly Taxable<T>[],
): Figures<T>[] {
  const { engine } = rules;
  const assessments = items.map((item) => newAssessment(engine, item));
  for (const included of [true, false]) {
    if (!taxSets.some(({ taxes }) => taxes.some((each) => each.included === included))) continue;
    let placesByRate: Place<T>[][] = [];
    if (rules.taxRounding === 'document')
      placesByRate = assessByDocument(rules, rateOrder, assessments, included);
    else assessByItem(rules, assessments, included);
    if (included) keepWithinPrices(engine, assessments, placesByRate);
  }
  for (const { rows } of assessments) {
    for (let slot = 0; slot < rows.length; slot++) rows[slot]!.taxable = baseOf(engine, rows[slot]!);
  }
  return assessments;
}
