// What lines and adjustments cost before tax, worked out from the order alone.
import { abs } from '../../support/oracle.js';
import { sum } from '../support/figures.js';
import { over, parse, percentOf, sharings, signOf, times, whole } from './fractions.js';
import { countOf, coveredOfLine, coverings, sharesOfCovering } from './units.js';

/** Whether a discount is more than what is left. On a credit note both are negative. */
const isLarger = (size, left, start = left) =>
  size > 0n ? size > left : size < 0n && start <= 0n && size < left;

/** What is left, less a charge of the other sign that is `closed` to discounts, as far as zero. */
function toZero(left, closed) {
  if (left * closed >= 0n) return left;
  return abs(closed) < abs(left) ? left + closed : 0n;
}

function plainSize(given, base, quantity, { exact, round }) {
  return round(
    given.percent
      ? percentOf(given.percent, base)
      : times(exact(given.amount), parse(given.perUnit ? quantity : '1')),
  );
}

/** A discount on something that cost `start`, of which `left` remains, and `room` above zero. */
export function sizeOf(given, { start, left = start, room = left, quantity = '1', covered }, tools) {
  const { exact, units, note } = tools;
  const base = covered ?? (given.base ? exact(given.base) : whole(given.compound ? left : start));
  let size = plainSize(given, base, quantity, tools);
  if (given.max && abs(size) > units(given.max)) {
    note('a discount held to its max');
    size = signOf(size) * units(given.max);
  }
  if (covered) {
    if (size * covered[0] <= 0n || (size * left > 0n && abs(size) <= abs(left))) return size;
    if (!given.stopAtZero) tools.refuse();
    return size * left > 0n ? left : 0n;
  }
  if (given.stopAtZero && isLarger(size, room, start)) {
    note(room === left ? 'a discount stopped at zero' : 'a discount stopped by a charge');
    size = size * room > 0n ? room : 0n;
  }
  return size;
}

/** A charge on something that cost `start`, of which the discounts `left` some. */
export function chargeOf(given, { start, left, quantity = '1' }, tools) {
  const { exact, units, note } = tools;
  const base = given.base ? exact(given.base) : whole(given.afterDiscounts ? left : start);
  const size = plainSize(given, base, quantity, tools);
  const bound = [
    given.min && abs(size) < units(given.min) && 'min',
    given.max && abs(size) > units(given.max) && 'max',
  ].find(Boolean);
  if (!bound) return size;
  note(`a charge held to its ${bound}${base[0] < 0n ? ', on a credit' : ''}`);
  return base[0] < 0n ? -units(given[bound]) : units(given[bound]);
}

/** What remains of `start` after its own discounts. */
export const discounted = (start, item, tools) =>
  (item.discounts ?? []).reduce((left, given) => {
    const covered = countOf(given) === undefined ? undefined : coveredOfLine(given, item, left, tools);
    return left - sizeOf(given, { start, left, quantity: item.quantity, covered }, tools);
  }, start);

/** A line's subtotal, and the part of it that is `open` to the order's discounts. */
export function extend(line, tools) {
  const { quantity, charges = [] } = line;
  const start = tools.round(
    over(times(tools.exact(line.unitPrice), parse(quantity)), parse(line.per ?? '1')),
  );
  const left = discounted(start, line, tools);
  const charged = (list) => sum(list, (given) => chargeOf(given, { start, left, quantity }, tools));
  const subtotal = left + charged(charges);
  const closed = charged(charges.filter(({ discountable }) => discountable === false));
  return { subtotal, open: line.discountable === false ? 0n : subtotal - closed };
}

/** The spread discounts, in runs of consecutive ones over the same lines. One on some units stands alone. */
function runsOf({ lines, discounts = [] }) {
  const runs = [];
  for (const given of discounts.filter(({ taxes }) => !taxes)) {
    const covers = lines.map(
      ({ id, discountable }) => discountable !== false && (given.lines?.includes(id) ?? true),
    );
    const alone = countOf(given) !== undefined;
    if (alone || runs.at(-1)?.alone || String(runs.at(-1)?.covers) !== String(covers))
      runs.push({ covers, alone, discounts: [] });
    runs.at(-1).discounts.push(given);
  }
  return runs;
}

/** No discount takes a line past zero, unless its own charges had put it there. */
const roomOf = ({ open, subtotal, left }) => (open * subtotal < 0n ? left : toZero(left, subtotal - open));

/** Every way that a run of discounts may fall on `parts`. A way is undefined where it is refused. */
function waysOfRun(discounts, parts, tools) {
  const lefts = parts.map(({ left }) => left);
  const [start, before] = [sum(parts, ({ open }) => open), sum(lefts)];
  const against = sum(
    parts.map(({ open, subtotal }) => subtotal - open).filter((closed) => closed * before < 0n),
  );
  const sizes = [];
  for (const given of discounts) {
    const left = before - sum(sizes);
    sizes.push(sizeOf(given, { start, left, room: toZero(left, against) }, tools));
  }
  const amount = sum(sizes);
  if (amount === 0n) return [{ sizes, shares: parts.map(() => 0n) }];
  if (isLarger(amount, before)) return [undefined];
  if (amount * before < 0n) return sharings(amount, lefts).map((shares) => ({ sizes, shares }));

  const rooms = parts.map((part) => (part.left * before > 0n ? roomOf(part) : 0n));
  if (abs(amount) > abs(sum(rooms))) return [undefined];
  return sharings(amount, lefts).flatMap((shares) => {
    const cut = shares.map((share, index) => (abs(share) > abs(rooms[index]) ? rooms[index] : share));
    if (sum(cut) === amount) return [{ sizes, shares }];
    tools.note('a share moved off a line at zero');
    return sharings(
      amount - sum(cut),
      rooms.map((room, index) => room - cut[index]),
    ).map((more) => ({
      sizes,
      shares: cut.map((share, index) => share + more[index]),
    }));
  });
}

function waysOfSomeUnits(given, lines, parts, tools) {
  const rooms = parts.map((part) =>
    given.stopAtZero ? toZero(part.left, part.subtotal - part.open) : roomOf(part),
  );
  const choices = coverings(
    given,
    lines,
    parts.map(({ open, left }) => (given.compound ? left : open)),
  );
  if (choices.length > 1) tools.note('units of equal price');
  return choices
    .flatMap((covered) => sharesOfCovering(given, covered, rooms, tools))
    .map((shares) => shares && { sizes: [sum(shares)], shares });
}

/**
 * Every way that the spread discounts may fall: what each `took`, and what is `left` of each open part.
 * `mayFail` says that on some way a discount is larger than its lines.
 */
export function spread(order, extended, tools) {
  let ways = [{ took: [], left: extended.map(({ open }) => open) }];
  let mayFail = false;
  for (const { covers, alone, discounts } of runsOf(order)) {
    const next = new Map();
    for (const way of ways) {
      const parts = extended.map((line, index) =>
        covers[index] ? { ...line, left: way.left[index] } : { open: 0n, subtotal: 0n, left: 0n },
      );
      const falls = alone
        ? waysOfSomeUnits(discounts[0], order.lines, parts, tools)
        : waysOfRun(discounts, parts, tools);
      mayFail ||= falls.includes(undefined);
      for (const { sizes, shares } of falls.filter(Boolean)) {
        const [took, left] = [[...way.took, ...sizes], way.left.map((value, index) => value - shares[index])];
        next.set(String([took, left]), { took, left });
      }
    }
    ways = [...next.values()];
  }
  return { ways, mayFail };
}
