// What lines and adjustments cost before tax, worked out from the order alone.
import { abs } from '../../support/oracle.js';
import { sum } from '../figures.js';
import { over, parse, percentOf, sharings, signOf, times, whole } from './fractions.js';

/** Whether a discount is more than what is left. On a credit note both are negative. */
const isLarger = (size, left, start = left) =>
  size > 0n ? size > left : size < 0n && start <= 0n && size < left;

/** A discount or a charge on something that cost `start`, of which `left` remains. */
export function sizeOf(given, { start, left = start, quantity = '1' }, { exact, round, units, note }) {
  const base = given.base ? exact(given.base) : whole(given.compound ? left : start);
  let size = round(
    given.percent
      ? percentOf(given.percent, base)
      : times(exact(given.amount), parse(given.perUnit ? quantity : '1')),
  );
  if (given.max && abs(size) > units(given.max)) {
    note('a discount held to its max');
    size = signOf(size) * units(given.max);
  }
  if (given.stopAtZero && isLarger(size, left, start)) {
    note('a discount stopped at zero');
    size = size * left > 0n ? left : 0n;
  }
  return size;
}

/** What remains of `start` after its own discounts. */
export const discounted = (start, { discounts = [], quantity }, tools) =>
  discounts.reduce((left, given) => left - sizeOf(given, { start, left, quantity }, tools), start);

/** A line's subtotal, and the part of it that is `open` to the order's discounts. */
export function extend(line, tools) {
  const { quantity, charges = [] } = line;
  const start = tools.round(
    over(times(tools.exact(line.unitPrice), parse(quantity)), parse(line.per ?? '1')),
  );
  const charged = (list) => sum(list, (given) => sizeOf(given, { start, quantity }, tools));
  const subtotal = discounted(start, line, tools) + charged(charges);
  const closed = charged(charges.filter(({ discountable }) => discountable === false));
  return { subtotal, open: line.discountable === false ? 0n : subtotal - closed };
}

/** The spread discounts, in runs of consecutive ones over the same lines. */
function runsOf({ lines, discounts = [] }) {
  const runs = [];
  for (const given of discounts.filter(({ taxes }) => !taxes)) {
    const covers = lines.map(
      ({ id, discountable }) => discountable !== false && (given.lines?.includes(id) ?? true),
    );
    if (String(runs.at(-1)?.covers) !== String(covers)) runs.push({ covers, discounts: [] });
    runs.at(-1).discounts.push(given);
  }
  return runs;
}

/**
 * Every way that the spread discounts may fall: what each `took`, and what is `left` of each open part.
 * `mayFail` says that on some way a discount is larger than its lines.
 */
export function spread(order, open, tools) {
  let ways = [{ took: [], left: open }];
  let mayFail = false;
  for (const { covers, discounts } of runsOf(order)) {
    const covered = (list) => list.map((value, index) => (covers[index] ? value : 0n));
    const start = sum(covered(open));
    ways = ways.flatMap((way) => {
      const before = sum(covered(way.left));
      const sizes = [];
      for (const given of discounts) sizes.push(sizeOf(given, { start, left: before - sum(sizes) }, tools));
      const took = [...way.took, ...sizes];
      const amount = sum(sizes);
      if (amount === 0n) return [{ ...way, took }];
      if (isLarger(amount, before)) {
        mayFail = true;
        return [];
      }
      return sharings(amount, covered(way.left)).map((shares) => ({
        took,
        left: way.left.map((value, index) => value - shares[index]),
      }));
    });
  }
  return { ways, mayFail };
}
