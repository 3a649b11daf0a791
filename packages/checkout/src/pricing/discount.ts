// Step 3, discount: sizes the order's discounts in list order, and spreads those without taxes over their lines.
import { fail } from '@exactmoney/core/internal';
import { compareRatios, shareOut, signOf, totalOf, weightsOf, type TieBreak } from '../shared/arithmetic.js';
import { blame } from '../shared/blame.js';
import { compareText } from '../shared/text.js';
import type { ExtendedLine } from './extend.js';
import { checkDiscountShares } from './limits.js';
import type { OrderDiscount, Rules } from './read.js';
import { fitsIn, keepWithinRooms, keptOf, roomOf, roomToZero } from './room.js';
import { sizeOfDiscount } from './size.js';
import { sharesOfSomeUnits } from './some-units.js';

export interface Discounted<T> {
  /** What each of the order's discounts took. */
  readonly sizes: readonly T[];
  /** What is left of each line's discountable part. */
  readonly left: readonly T[];
}

/**
 * Spread discounts that follow one another over the same lines, by their positions. They are rounded as one.
 * A discount on some units is a run by itself.
 */
function runsOf(discounts: readonly OrderDiscount<unknown>[]): number[][] {
  const runs: number[][] = [];
  let last: readonly number[] | undefined;
  discounts.forEach(({ lines, taxSet, discount: { someUnits } }, at) => {
    if (taxSet) return;
    const same =
      last === lines || (last?.length === lines.length && last.every((line, index) => line === lines[index]));
    if (same && !someUnits) runs[runs.length - 1]!.push(at);
    else runs.push([at]);
    last = someUnits ? undefined : lines;
  });
  return runs;
}

/** Ranks the lines by the runs that they are in. Lines that differ in this are not interchangeable. */
function membershipsOf(discounts: readonly OrderDiscount<unknown>[], runs: readonly number[][]): number[] {
  const runsOfLine: number[][] = [];
  for (const [first] of runs)
    for (const line of discounts[first!]!.lines) (runsOfLine[line] ??= []).push(first!);
  const texts = runsOfLine.map((firsts) => firsts.join(' '));
  const sorted = Object.keys(texts)
    .map(Number)
    .sort((a, b) => compareText(texts[a]!, texts[b]!));
  const ranks: number[] = [];
  sorted.forEach((line, rank) => {
    const before = sorted[rank - 1]!;
    ranks[line] = texts[line] === texts[before] ? ranks[before]! : rank;
  });
  return ranks;
}

function failAsTooLarge<T>({ units }: Rules<T>, discount: T, subtotal: T): never {
  return fail(
    'INVALID_ARGUMENT',
    'Discounts of {discount} are larger than the lines, {subtotal}. Lower them or pass stopAtZero; on a credit note, negate them.',
    { discount: units.money(discount), subtotal: units.money(subtotal) },
  );
}

/** The shares of a discount. Only lines with the sign of their total take one, so that none crosses zero. */
function spread<T>(rules: Rules<T>, discount: T, amounts: readonly T[], tie: TieBreak): T[] {
  const { engine } = rules;
  const total = totalOf(engine, amounts);
  const sign = signOf(engine, discount);
  const side = signOf(engine, total);
  // A negative discount on positive lines only adds to them.
  if (!(sign < 0 && side > 0) && engine.calculator.compare(discount, total) === sign)
    failAsTooLarge(rules, discount, total);
  const allPositive = amounts.every((amount) => signOf(engine, amount) > 0);
  return shareOut(engine, discount, allPositive ? amounts : weightsOf(engine, amounts, side), tie);
}

/** `shares`, unless some line has no room for its own. It then matters which line took a tied unit. */
function spreadWithinRooms<T>(
  rules: Rules<T>,
  shares: T[],
  amounts: readonly T[],
  rooms: readonly T[],
  tie: TieBreak,
): T[] {
  const { engine } = rules;
  const discount = totalOf(engine, shares);
  const side = signOf(engine, discount);
  const room = totalOf(engine, rooms);
  if (engine.calculator.compare(discount, room) === side) failAsTooLarge(rules, discount, room);
  const byContent = spread(rules, discount, amounts, tie);
  return fitsIn(engine, byContent, rooms, side) && fitsIn(engine, shares, rooms, side)
    ? shares
    : keepWithinRooms(engine, byContent, rooms, side, tie);
}

export function discount<T>(
  rules: Rules<T>,
  lines: readonly ExtendedLine<T>[],
  discounts: readonly OrderDiscount<T>[],
): Discounted<T> {
  const { engine } = rules;
  const { calculator, zero } = engine;
  const left = lines.map((line) => line.discountable);
  function wholeOf(positions: readonly number[]): T {
    let whole = zero;
    for (const at of positions) whole = calculator.add(whole, lines[at]!.discountable);
    return whole;
  }
  // A discount that names its taxes is always about all the lines.
  let all: T | undefined;
  const sizes = discounts.map((each) =>
    each.taxSet ? sizeOfDiscount(rules, each.discount, (all ??= wholeOf(each.lines)), zero, zero) : zero,
  );

  const runs = runsOf(discounts);
  checkDiscountShares(runs.reduce((count, [first]) => count + discounts[first!]!.lines.length, 0));
  const memberships = runs.length > 1 ? membershipsOf(discounts, runs) : undefined;
  const byContent = (a: number, b: number, side = 1): number => {
    const [first, second] = [lines[a]!, lines[b]!];
    if (first.taxSet !== second.taxSet) return compareText(first.taxSet.key, second.taxSet.key);
    const byAmounts =
      calculator.compare(left[b]!, left[a]!) ||
      calculator.compare(second.discountable, first.discountable) ||
      calculator.compare(second.subtotal, first.subtotal) ||
      compareRatios(engine, first.quantity, second.quantity);
    return side * byAmounts || (memberships ? memberships[a]! - memberships[b]! : 0);
  };
  // Under one rounding for the document, it is all one to the totals which of two like-taxed lines takes a unit.
  const byClaim = (a: number, b: number): number => {
    const { taxSet } = lines[a]!;
    const allOne =
      !memberships && !taxSet.linked && (rules.taxRounding === 'document' || !taxSet.taxes.length);
    return allOne && taxSet === lines[b]!.taxSet ? 0 : byContent(a, b);
  };

  function takeOffSomeUnits(index: number): void {
    const { discount: given, lines: positions } = discounts[index]!;
    for (const [at, share] of sharesOfSomeUnits(rules, given, positions, lines, left, byContent)) {
      sizes[index] = calculator.add(sizes[index]!, share);
      left[at] = calculator.subtract(left[at]!, share);
    }
  }

  function takeOffLines(run: readonly number[]): void {
    const positions = discounts[run[0]!]!.lines;
    const amounts = positions.map((at) => left[at]!);
    const whole = wholeOf(positions);
    const before = totalOf(engine, amounts);
    const side = signOf(engine, before);
    // Charges of the other sign that are not discountable bring zero nearer.
    let kept = zero;
    for (const at of positions) {
      const line = lines[at]!;
      if (
        line.subtotal !== line.discountable &&
        calculator.compare(line.discountable, line.subtotal) === side
      )
        kept = calculator.add(kept, keptOf(engine, line));
    }
    let taken = zero;
    for (const at of run) {
      const rest = calculator.subtract(before, taken);
      sizes[at] = sizeOfDiscount(rules, discounts[at]!.discount, whole, rest, roomToZero(engine, rest, kept));
      taken = calculator.add(taken, sizes[at]);
    }
    if (!signOf(engine, taken)) return;
    let shares = spread(rules, taken, amounts, (a, b) => byClaim(positions[a]!, positions[b]!));
    if (signOf(engine, kept) && signOf(engine, taken) === side) {
      const rooms = positions.map((at) =>
        signOf(engine, left[at]!) === side ? roomOf(engine, lines[at]!, left[at]!) : zero,
      );
      shares = spreadWithinRooms(rules, shares, amounts, rooms, (a, b) =>
        byContent(positions[a]!, positions[b]!),
      );
    }
    positions.forEach((at, index) => (left[at] = calculator.subtract(amounts[index]!, shares[index]!)));
  }

  for (const run of runs) {
    const last = run[run.length - 1]!;
    try {
      if (discounts[last]!.discount.someUnits) takeOffSomeUnits(last);
      else takeOffLines(run);
    } catch (error) {
      blame(error, `discounts[${last}]`, discounts[last]!.id);
    }
  }
  return { sizes, left };
}
