// Fractions as pairs of bigints, with a positive bottom.
import { abs, roundFraction, ten } from '../../support/oracle.js';

export const whole = (value) => [value, 1n];
export const plus = ([a, b], [c, d]) => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const times = ([a, b], [c, d]) => [a * c, b * d];
export const over = ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
export const total = (list) => list.reduce(plus, whole(0n));
export const minus = (a, [c, d]) => plus(a, [-c, d]);
export const compare = (a, b) => Number(signOf(minus(a, b)[0]));
export const signOf = (value) => BigInt(value > 0n) - BigInt(value < 0n);

/** Whether an integer is less than `distance` from a fraction. */
export const near = (value, [top, bottom], distance = 1n) => abs(value * bottom - top) < distance * bottom;

export function parse(text) {
  const [integer, decimals = ''] = text.split('.');
  return [BigInt(integer + decimals), ten(decimals.length)];
}

export const percentOf = (percent, value) => times(over(parse(percent), whole(100n)), value);

/** How an order reads money and rounds it, in minor units. */
export function arithmetic({ rounding = 'halfExpand' }, exponent) {
  const exact = (text) => times(parse(text), whole(ten(exponent)));
  const round = ([top, bottom], step = 1n) => roundFraction(top, bottom * step, rounding) * step;
  return { exact, round, units: (text) => round(exact(text)) };
}

/**
 * Every way to share an amount by largest remainder: there are several when remainders tie.
 * Only weights with the sign of their total, which must not be zero, take a share.
 */
export function sharings(amount, weights) {
  const sign = signOf(weights.reduce((a, b) => a + b));
  const sizes = weights.map((weight) => (signOf(weight) === sign ? abs(weight) : 0n));
  const all = sizes.reduce((a, b) => a + b);
  const floors = sizes.map((size) => (abs(amount) * size) / all);
  const rests = sizes.map((size) => (abs(amount) * size) % all);
  const spare = Number(floors.reduce((left, floor) => left - floor, abs(amount)));
  const least = rests.toSorted((a, b) => Number(b - a))[spare - 1] ?? all;
  let ways = [[]];
  for (const rest of rests) {
    const extras = rest === least ? [1n, 0n] : [BigInt(rest > least)];
    ways = ways.flatMap((way) => extras.map((extra) => [...way, extra]));
  }
  return ways
    .filter((way) => way.filter(Boolean).length === spare)
    .map((way) => way.map((extra, index) => (floors[index] + extra) * signOf(amount)));
}
