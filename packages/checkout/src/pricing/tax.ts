// Step 4, tax: takes the included taxes out of each price, and then works out the added and withheld ones.
import type { Engine } from '@exactmoney/core/internal';
import type { Figures } from '../shared/figures.js';
import { baseOf, compareAssessments, exactTax, netOf, type Assessment, type Place } from './assessment.js';
import type { Rules } from './read.js';
import { roundByDocument, roundByItem } from './tax-rounding.js';
import type { Rate } from './tax-sets.js';
import { keepWithinPrices } from './tax-within-price.js';
import type { Taxable } from './taxable.js';

/** Works out the included taxes, or the others. Under `document` it gives the places of each rate. */
function assess<T>(
  rules: Rules<T>,
  rates: readonly Rate<T>[],
  assessments: readonly Assessment<T>[],
  included: boolean,
): Map<Rate<T>, Place<T>[]> {
  const { engine } = rules;
  const byDocument = rules.taxRounding === 'document';
  const placesByRate = new Map(byDocument ? rates.map((rate): [Rate<T>, Place<T>[]] => [rate, []]) : []);
  for (const assessment of assessments) {
    const { taxSet, quantity } = assessment.item;
    for (let slot = 0; slot < taxSet.taxes.length; slot++) {
      const listed = taxSet.taxes[slot]!;
      if (listed.included !== included) continue;
      if (byDocument) placesByRate.get(listed.rate)!.push({ assessment, slot });
      else assessment.taxes[slot] = roundByItem(rules, exactTax(engine, assessment, slot), quantity);
    }
  }

  for (const places of placesByRate.values()) {
    if (!places.length) continue;
    const exact = places.map(({ assessment, slot }) => exactTax(engine, assessment, slot));
    const shares = roundByDocument(rules, exact, (a, b) =>
      compareClaims(engine, places[a]!.assessment, places[b]!.assessment),
    );
    places.forEach(({ assessment, slot }, at) => (assessment.taxes[slot] = shares[at]!));
  }
  return placesByRate;
}

/** A tied unit of tax can move a total only on an item whose taxes are linked. Other ties go by position. */
function compareClaims<T>(engine: Engine<T>, a: Assessment<T>, b: Assessment<T>): number {
  const [first, second] = [a.item.taxSet.linked, b.item.taxSet.linked];
  return first && second ? compareAssessments(engine, a, b) : +first - +second;
}

export function tax<T>(
  rules: Rules<T>,
  rates: readonly Rate<T>[],
  items: readonly Taxable<T>[],
): Figures<T>[] {
  const { engine } = rules;
  const assessments = items.map((item) => ({ item, taxes: item.taxSet.taxes.map(() => engine.zero) }));
  if (items.some(({ taxSet }) => taxSet.partsOfPrice.length)) {
    keepWithinPrices(engine, assessments, assess(rules, rates, assessments, true));
  }
  assess(rules, rates, assessments, false);
  return assessments.map((assessment) => ({
    net: netOf(engine, assessment),
    rows: assessment.item.taxSet.taxes.map(({ rate }, slot) => ({
      name: rate,
      taxable: baseOf(engine, assessment, slot),
      tax: assessment.taxes[slot]!,
    })),
  }));
}
