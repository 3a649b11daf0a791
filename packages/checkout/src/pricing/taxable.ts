// What goes into the tax step: the discounted lines, and the adjustments beside them.
import { fail, type Engine, type Ratio } from '@exactmoney/core/internal';
import { shareOut, signed, signOf, totalOf, weightsOf } from '../shared/arithmetic.js';
import { mapNamed } from '../shared/blame.js';
import { compareText } from '../shared/text.js';
import type { Discounted } from './discount.js';
import { subtotalOf, type ExtendedLine } from './extend.js';
import { checkChargeParts } from './limits.js';
import type { ReadOrder, Rules } from './read.js';
import { afterDiscounts, sizeOfCharge } from './size.js';
import { keyOf, type TaxSet } from './tax-sets.js';

/** A line, an adjustment, or the part of a charge that is taxed as some of the lines are. */
export interface Taxable<T> {
  /** After every discount. It has the included taxes in it. */
  readonly price: T;
  readonly quantity: Ratio<T>;
  readonly taxSet: TaxSet<T>;
}

export interface TaxableAdjustment<T> {
  readonly id: string;
  readonly parts: readonly Taxable<T>[];
}

export function taxableLines<T>(
  { calculator }: Engine<T>,
  lines: readonly ExtendedLine<T>[],
  discounted: Discounted<T> | undefined,
): Taxable<T>[] {
  return lines.map(({ subtotal, discountable, quantity, taxSet }, at) => ({
    price: discounted
      ? calculator.add(calculator.subtract(subtotal, discountable), discounted.left[at]!)
      : subtotal,
    quantity,
    taxSet,
  }));
}

/** The lines' sets of taxes, with the weight that each has in a charge that is taxed as the lines are. */
function linesToFollow<T>(
  engine: Engine<T>,
  extended: readonly ExtendedLine<T>[],
  lines: readonly Taxable<T>[],
): { taxSet: TaxSet<T>; weight: T }[] {
  const { calculator, zero, one } = engine;
  // The order of a list matters only where a tax compounds.
  const names = new Map<TaxSet<T>, string>();
  const groups = new Map<string, { taxSet: TaxSet<T>; price: T; subtotal: T }>();
  lines.forEach(({ taxSet, price }, at) => {
    const { taxes, key } = taxSet;
    const name =
      names.get(taxSet) ?? (taxes.some(({ compound }) => compound) ? key : taxes.map(keyOf).sort().join());
    names.set(taxSet, name);
    const group = groups.get(name) ?? { taxSet, price: zero, subtotal: zero };
    groups.set(name, {
      taxSet: key < group.taxSet.key ? taxSet : group.taxSet,
      price: calculator.add(group.price, price),
      subtotal: calculator.add(group.subtotal, extended[at]!.subtotal),
    });
  });
  const sets = [...groups.values()].sort((a, b) => compareText(a.taxSet.key, b.taxSet.key));
  if (sets.length === 1) return [{ taxSet: sets[0]!.taxSet, weight: one }];

  const prices = sets.map(({ price }) => price);
  const amounts = signOf(engine, totalOf(engine, prices)) ? prices : sets.map(({ subtotal }) => subtotal);
  const weights = weightsOf(engine, amounts, signOf(engine, totalOf(engine, amounts)) || 1);
  const followed = sets
    .map(({ taxSet }, at) => ({ taxSet, weight: weights[at]! }))
    .filter(({ weight }) => signOf(engine, weight));
  return followed.length
    ? followed
    : fail(
        'INVALID_ARGUMENT',
        'taxedAsLines has no lines with a price to follow. Give the charge its taxes.',
      );
}

/** The order's charges, and then its discounts that name their taxes, with a minus. */
export function taxableAdjustments<T>(
  rules: Rules<T>,
  order: ReadOrder<T>,
  extended: readonly ExtendedLine<T>[],
  discounted: Discounted<T> | undefined,
  lines: readonly Taxable<T>[],
): TaxableAdjustment<T>[] {
  const { engine } = rules;
  if (!order.charges.length && !order.discounts.length) return [];
  const quantity = { numerator: engine.one, denominator: engine.one };
  const subtotal = order.charges.length ? subtotalOf(engine, extended) : engine.zero;
  const left = discounted
    ? engine.calculator.subtract(subtotal, totalOf(engine, discounted.sizes))
    : subtotal;
  let followed: ReturnType<typeof linesToFollow<T>> | undefined;

  const adjustments: TaxableAdjustment<T>[] = mapNamed(
    order.charges,
    'charges',
    ({ id, charge, discounts, taxSet }) => {
      const price = afterDiscounts(rules, sizeOfCharge(rules, charge, subtotal, left), discounts);
      if (taxSet) return { id, parts: [{ price, quantity, taxSet }] };
      if (!followed) {
        followed = linesToFollow(engine, extended, lines);
        const rows = followed.reduce((count, each) => count + each.taxSet.taxes.length, 0);
        checkChargeParts(rows * order.charges.filter((each) => !each.taxSet).length);
      }
      const shares = shareOut(
        engine,
        price,
        followed.map(({ weight }) => weight),
      );
      return {
        id,
        parts: followed.map((each, at) => ({ price: shares[at]!, quantity, taxSet: each.taxSet })),
      };
    },
  );
  order.discounts.forEach(({ id, taxSet }, at) => {
    if (taxSet)
      adjustments.push({
        id,
        parts: [{ price: signed(engine, discounted!.sizes[at]!, -1), quantity, taxSet }],
      });
  });
  return adjustments;
}
