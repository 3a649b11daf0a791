// Discounts on the cheapest or the most expensive units.
import { abs } from '../../support/oracle.js';
import { sum } from '../support/figures.js';
import {
  compare,
  minus,
  over,
  parse,
  percentOf,
  sharings,
  signOf,
  times,
  total,
  whole,
} from './fractions.js';

export const countOf = (given) => given.cheapest ?? given.mostExpensive;
const sizeOf = ([top, bottom]) => [abs(top), bottom];
const least = (a, b) => (compare(a, b) < 0 ? a : b);

/** What a line's own discount covers: some units at `unitPrice ÷ per`, or their part of what is `left`. */
export function coveredOfLine(given, line, left, { exact }) {
  const quantity = parse(line.quantity);
  if (quantity[0] === 0n) return whole(0n);
  const price = given.compound
    ? over(whole(left), quantity)
    : over(exact(line.unitPrice), parse(line.per ?? '1'));
  return times(
    times(price, whole(signOf(quantity[0]))),
    least(whole(BigInt(countOf(given))), sizeOf(quantity)),
  );
}

/** Every way to cover the units line by line, as the amount covered of each line. Equal prices give several. */
export function coverings(given, lines, amounts) {
  const side = signOf(sum(amounts));
  const lots = lines
    .map(({ quantity }, index) => ({ index, units: sizeOf(parse(quantity)) }))
    .filter(({ index, units }) => side !== 0n && signOf(amounts[index]) === side && units[0] !== 0n)
    .map((lot) => ({ ...lot, price: over(whole(abs(amounts[lot.index])), lot.units) }));
  const direction = given.cheapest === undefined ? -1 : 1;
  const found = [];
  const seen = new Set();
  (function take(open, wanted, covered) {
    if (seen.has(String(covered))) return;
    seen.add(String(covered));
    if (open.length === 0 || wanted[0] === 0n) return void found.push(covered);
    for (const lot of open.filter((one) =>
      open.every(({ price }) => compare(one.price, price) * direction <= 0),
    )) {
      const units = least(wanted, lot.units);
      const amount = times(times(lot.price, units), whole(side));
      take(
        open.filter((other) => other !== lot),
        minus(wanted, units),
        covered.with(lot.index, amount),
      );
    }
  })(
    lots,
    whole(BigInt(countOf(given))),
    lines.map(() => whole(0n)),
  );
  return found;
}

/** Every way to round fractions of one sign up or down so that they come to `size`. */
function roundings(exact, size) {
  let ways = [[]];
  for (const [top, bottom] of exact) {
    const choices = top % bottom === 0n ? [top / bottom] : [top / bottom, top / bottom + signOf(top)];
    ways = ways.flatMap((way) => choices.map((choice) => [...way, choice]));
  }
  return ways.filter((way) => sum(way) === size);
}

/** Every way to share the discount on one covering. A way is undefined where it is refused. */
export function sharesOfCovering(given, covered, rooms, { round, units, note }) {
  const side = signOf(total(covered)[0]);
  if (side === 0n) return [rooms.map(() => 0n)];
  let size = round(percentOf(given.percent, total(covered)));
  if (given.max && abs(size) > units(given.max)) size = signOf(size) * units(given.max);
  const bottom = [...new Set(covered.map(([, each]) => each))].reduce((a, b) => a * b);
  const exact = covered.map((amount) => percentOf(given.percent, amount));
  const passes = (share, index) => compare(share, whole(rooms[index])) === Number(side) && share[0] !== 0n;
  return sharings(
    size,
    covered.map(([top, each]) => (top * bottom) / each),
  ).flatMap((shares) => {
    if (!shares.map(whole).some(passes)) return [shares];
    if (!exact.some(passes)) {
      note('a spare unit kept off a free line');
      return roundings(exact, size);
    }
    if (!given.stopAtZero) return [undefined];
    note('a discount on some units stopped at zero');
    return [shares.map((share, index) => (passes(whole(share), index) ? rooms[index] : share))];
  });
}
