// An order's discount on its cheapest or its most expensive units.
import { selectFirst } from '@exactmoney/allocate/internal';
import { addRatios, sumRatios, type Engine, type Ratio } from '@exactmoney/core/internal';
import {
  compareRatios,
  product,
  rounded,
  roundToTotal,
  shareOut,
  signed,
  signOf,
  times,
  totalOf,
  type TieBreak,
} from '../shared/arithmetic.js';
import type { ExtendedLine } from './extend.js';
import type { Discount } from './read-adjustment.js';
import type { Rules } from './read.js';
import { keptOf, roomOf, roomToZero } from './room.js';
import { heldToMax, partOf, unitsIn, withinLine } from './size.js';

/** A line that has units. Its amount and its price are sizes, so a credit note has those of its order. */
interface Lot<T> {
  readonly position: number;
  readonly amount: T;
  readonly count: Ratio<T>;
  readonly price: Ratio<T>;
}

/**
 * The lots that hold the first `count` units, and the part that is covered of the last of them. It halves the
 * lots again and again, which takes linear time where a sort would not.
 */
function firstUnits<T>(
  engine: Engine<T>,
  lots: readonly Lot<T>[],
  count: Ratio<T>,
  order: (a: Lot<T>, b: Lot<T>) => number,
): { covered: Lot<T>[]; part: Ratio<T> } {
  const covered: Lot<T>[] = [];
  let open = lots.map((_, index) => index);
  let wanted = count;
  while (open.length > 1) {
    const half = open.length >> 1;
    selectFirst(open, half, (a, b) => order(lots[a]!, lots[b]!));
    const first = open.slice(0, half);
    const found = sumRatios(
      engine,
      first.map((index) => lots[index]!.count),
    );
    if (compareRatios(engine, found, wanted) >= 0) open = first;
    else {
      for (const index of first) covered.push(lots[index]!);
      wanted = addRatios(engine, wanted, { ...found, numerator: signed(engine, found.numerator, -1) });
      open = open.slice(half);
    }
  }
  const last = lots[open[0]!]!;
  covered.push(last);
  const isPart = compareRatios(engine, wanted, last.count) < 0;
  return {
    covered,
    part: isPart ? partOf(engine, wanted, last.count) : { numerator: engine.one, denominator: engine.one },
  };
}

/**
 * What the discount takes of the lines at `positions`: pairs of a position and a share.
 * `byContent` orders lines of the sign `side` by their taxes and amounts.
 */
export function sharesOfSomeUnits<T>(
  rules: Rules<T>,
  discount: Discount<T>,
  positions: readonly number[],
  lines: readonly ExtendedLine<T>[],
  left: readonly T[],
  byContent: (a: number, b: number, side: number) => number,
): [at: number, share: T][] {
  const { engine } = rules;
  const { calculator, one } = engine;
  const { count, cheapest } = discount.someUnits!;
  const amountOf = (at: number): T => (discount.compound ? left[at]! : lines[at]!.discountable);
  const side = signOf(engine, totalOf(engine, positions.map(amountOf)));
  const lots: Lot<T>[] = [];
  for (const at of positions) {
    const { quantity } = lines[at]!;
    if (signOf(engine, amountOf(at)) !== side || !signOf(engine, quantity.numerator)) continue;
    const amount = signed(engine, amountOf(at), side);
    const units = unitsIn(engine, quantity);
    lots.push({
      position: at,
      amount,
      count: units,
      price: partOf(engine, { numerator: amount, denominator: one }, units),
    });
  }
  if (!side || !lots.length || !signOf(engine, count.numerator)) return [];

  const byLine = (a: Lot<T>, b: Lot<T>): number =>
    byContent(a.position, b.position, side) || a.position - b.position;
  const { covered, part } = firstUnits(
    engine,
    lots,
    count,
    (a, b) => compareRatios(engine, a.price, b.price) * (cheapest ? 1 : -1) || byLine(a, b),
  );
  // What is covered of each line, over the denominator of the last one's part.
  const weights = covered.map(({ amount }, index) =>
    calculator.multiply(amount, index < covered.length - 1 ? part.denominator : part.numerator),
  );
  const rate = product(engine, discount.percent!, {
    numerator: signed(engine, one, side),
    denominator: part.denominator,
  });
  const size = heldToMax(
    engine,
    discount,
    rounded(engine, times(engine, totalOf(engine, weights), rate), rules.rounding),
  );
  const tie: TieBreak = (a, b) => byLine(covered[a]!, covered[b]!);
  let shares = shareOut(engine, size, weights, tie);

  const rooms = covered.map(({ position: at }) =>
    discount.stopAtZero
      ? roomToZero(engine, left[at]!, keptOf(engine, lines[at]!))
      : roomOf(engine, lines[at]!, left[at]!),
  );
  const passes = (share: Ratio<T>, index: number): boolean =>
    compareRatios(engine, share, { numerator: rooms[index]!, denominator: one }) === side;
  if (shares.some((numerator, index) => passes({ numerator, denominator: one }, index))) {
    // A size that was rounded up can put its spare unit on a line that is free already.
    const exact = weights.map((weight) => times(engine, weight, rate));
    if (!exact.some(passes)) shares = roundToTotal(engine, exact, size, tie);
  }
  return covered.map(({ position: at }, index) => [
    at,
    withinLine(rules, discount, shares[index]!, rooms[index]!, side),
  ]);
}
