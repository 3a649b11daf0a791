// How much a discount or a charge comes to.
import { fail, type Engine, type Ratio } from '@exactmoney/core/internal';
import {
  compareRatios,
  larger,
  product,
  rounded,
  signed,
  signOf,
  smaller,
  times,
  upTo,
} from '../shared/arithmetic.js';
import type { Charge, Discount, Sizing } from './read-adjustment.js';
import type { Line, Rules } from './read.js';

/** `of` is what a percent is of, unless it states a base. `quantity` is that of its line. */
function sizeOf<T>({ engine, rounding }: Rules<T>, sizing: Sizing<T>, of: T, quantity?: Ratio<T>): T {
  const { amount, perUnit, percent, base } = sizing;
  if (amount) return rounded(engine, perUnit ? product(engine, amount, quantity!) : amount, rounding);
  return rounded(engine, base ? product(engine, base, percent!) : times(engine, of, percent!), rounding);
}

/** `left` is what the discounts left of `whole`. The bounds are on the size, whatever its sign. */
export function sizeOfCharge<T>(
  rules: Rules<T>,
  charge: Charge<T>,
  whole: T,
  left: T,
  quantity?: Ratio<T>,
): T {
  const { engine } = rules;
  const { percent, base, min, max } = charge;
  const of = charge.afterDiscounts ? left : whole;
  const full = sizeOf(rules, charge, of, quantity);
  if (min === undefined && max === undefined) return full;
  // The sign is not that of `full`, which may have been rounded to zero.
  const sign = signOf(engine, base ? base.numerator : of) * (signOf(engine, percent!.numerator) || 1);
  const size = larger(engine, signed(engine, full, sign), min ?? engine.zero);
  return signed(engine, smaller(engine, size, max ?? size), sign);
}

export function heldToMax<T>(engine: Engine<T>, { max }: Discount<T>, size: T): T {
  return max === undefined ? size : upTo(engine, size, signed(engine, max, signOf(engine, size)));
}

/**
 * The percent, then `max`, then `stopAtZero`. `left` is what the earlier discounts left of `whole`, and `room` is
 * as much of that as takes it to zero.
 */
export function sizeOfDiscount<T>(
  rules: Rules<T>,
  discount: Discount<T>,
  whole: T,
  left: T,
  room: T,
  quantity?: Ratio<T>,
): T {
  const { engine } = rules;
  const size = heldToMax(
    engine,
    discount,
    sizeOf(rules, discount, discount.compound ? left : whole, quantity),
  );
  // A negative discount on a positive amount only adds to it.
  return discount.stopAtZero && !(signOf(engine, size) < 0 && signOf(engine, whole) > 0)
    ? upTo(engine, size, room)
    : size;
}

/** How many units a quantity is, whatever its sign. */
export function unitsIn<T>(engine: Engine<T>, quantity: Ratio<T>): Ratio<T> {
  const { numerator, denominator } = quantity;
  return signOf(engine, numerator) < 0 ? { numerator: signed(engine, numerator, -1), denominator } : quantity;
}

/** `count` units as a part of more than none. */
export function partOf<T>(
  engine: Engine<T>,
  count: Ratio<T>,
  { numerator, denominator }: Ratio<T>,
): Ratio<T> {
  return product(engine, count, { numerator: denominator, denominator: numerator });
}

/** What a discount on some units takes of a line that has `room`. One against the line's `side` only adds to it. */
export function withinLine<T>(
  { engine, units }: Rules<T>,
  discount: Discount<T>,
  share: T,
  room: T,
  side: number,
): T {
  if (!side || signOf(engine, share) !== side || engine.calculator.compare(share, room) !== side)
    return share;
  if (discount.stopAtZero) return upTo(engine, share, room);
  return fail(
    'INVALID_ARGUMENT',
    'A discount on some units takes {discount} of a line that has {left} left. Pass stopAtZero, or compound.',
    { discount: units.money(share), left: units.money(room) },
  );
}

/** A line's own discount on some of its units, which all have one price. */
function sizeOnSomeUnits<T>(
  rules: Rules<T>,
  discount: Discount<T>,
  { price, quantity }: Line<T>,
  left: T,
): T {
  const { engine } = rules;
  const { count } = discount.someUnits!;
  const all = unitsIn(engine, quantity);
  if (!signOf(engine, all.numerator)) return engine.zero;
  const goods = discount.compound
    ? { numerator: left, denominator: engine.one }
    : product(engine, price, quantity);
  const covered =
    compareRatios(engine, count, all) < 0 ? product(engine, goods, partOf(engine, count, all)) : goods;
  const full = rounded(engine, product(engine, covered, discount.percent!), rules.rounding);
  return withinLine(
    rules,
    discount,
    heldToMax(engine, discount, full),
    left,
    signOf(engine, goods.numerator),
  );
}

/** What is left of a line or a charge after its own discounts. */
export function afterDiscounts<T>(
  rules: Rules<T>,
  whole: T,
  discounts: readonly Discount<T>[],
  line?: Line<T>,
): T {
  let left = whole;
  for (let at = 0; at < discounts.length; at++) {
    const discount = discounts[at]!;
    const size = discount.someUnits
      ? sizeOnSomeUnits(rules, discount, line!, left)
      : sizeOfDiscount(rules, discount, whole, left, left, line?.quantity);
    left = rules.engine.calculator.subtract(left, size);
  }
  return left;
}
