// Every answer is held to the oracle. The original's may differ from it only in the ways that the guide lists.
import Dinero from '@exactmoney/compat/dinero1';
import Real from 'dinero1';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abs, amounts, check, decimalText, roundFraction, SAFE, ten } from '../support/oracle.js';

const MODES = {
  HALF_ODD: 'halfOdd',
  HALF_EVEN: 'halfEven',
  HALF_UP: 'halfCeil',
  HALF_DOWN: 'halfFloor',
  HALF_TOWARDS_ZERO: 'halfTrunc',
  HALF_AWAY_FROM_ZERO: 'halfExpand',
  DOWN: 'floor',
};

/** A float, with the fraction that its writer meant. */
const factors = fc
  .tuple(fc.bigInt(1n, 300n), fc.constantFrom(1n, 2n, 3n, 6n, 7n, 10n, 12n, 100n, 365n, 1000n))
  .map(([top, bottom]) => ({ top, bottom, float: Number(top) / Number(bottom) }));

const inputs = fc.record({
  a: fc.oneof(fc.bigInt(-100_000n, 100_000n), amounts),
  b: amounts,
  p: fc.nat(4),
  q: fc.nat(4),
  f: factors,
  g: factors,
  sign: fc.constantFrom(1n, -1n),
  mode: fc.constantFrom(...Object.keys(MODES)),
});

const fit = (value) => (abs(value) > SAFE ? 'OVERFLOW' : Number(value));
const both = ({ a, b, p, q }) => [a * ten(Math.max(q - p, 0)), b * ten(Math.max(p - q, 0))];
const percent = ({ f }) => (f.float > 100 ? { top: 100n, bottom: 1n, float: 100 } : f);
const atQ = ({ a, p, q }) => [a * ten(q), ten(p)];
const signed = ({ a }, value, q) => (a < 0n && !value ? '-' : '') + decimalText(value, q);

/** A call, the exact fraction that it rounds, and how it shows the rounded integer. */
const ROUNDED = {
  add: [(x, y) => x.add(y).getAmount(), (i) => [both(i)[0] + both(i)[1], 1n]],
  subtract: [(x, y) => x.subtract(y).getAmount(), (i) => [both(i)[0] - both(i)[1], 1n]],
  multiply: [
    (x, _, { f, sign, mode }) => x.multiply(Number(sign) * f.float, mode).getAmount(),
    ({ a, f, sign }) => [sign * a * f.top, f.bottom],
  ],
  divide: [
    (x, _, { f, sign, mode }) => x.divide(Number(sign) * f.float, mode).getAmount(),
    ({ a, f, sign }) => [sign * a * f.bottom, f.top],
  ],
  percentage: [
    (x, _, i) => x.percentage(percent(i).float, i.mode).getAmount(),
    (i) => [i.a * percent(i).top, percent(i).bottom * 100n],
  ],
  convertPrecision: [(x, _, { q, mode }) => x.convertPrecision(q, mode).getAmount(), atQ],
  toRoundedUnit: [(x, _, { q, mode }) => x.toRoundedUnit(q, mode), atQ, (v, i) => Number(signed(i, v, i.q))],
  toFormat: [
    (x, _, { q, mode }) => x.toFormat(q ? `0.${'0'.repeat(q)}` : '0', mode),
    atQ,
    (v, i) => signed(i, v, i.q),
  ],
};

function run(D, call, input) {
  const make = (amount, precision) => D({ amount: Number(amount), precision });
  try {
    return call(make(input.a, input.p), make(input.b, input.q), input);
  } catch (error) {
    return error.code ?? error.name;
  }
}

const isLarge = (...values) => values.some((value) => abs(value) > 10n ** 11n);

test.each(Object.entries(ROUNDED))('%s', (name, [call, exact, shown = fit]) => {
  const kinds = { same: 0, large: 0, boundary: 0, zero: 0 };
  check(
    fc.property(inputs, (input) => {
      const [top, bottom] = exact(input);
      const right = shown(roundFraction(top, bottom, MODES[input.mode]), input);
      expect(run(Dinero, call, input)).toBe(right);
      const theirs = run(Real, call, input);
      if (Object.is(theirs, right)) kinds.same++;
      else if (Number(theirs) === 0 && Number(right) === 0) kinds.zero++;
      else if (isLarge(input.a, /add|subtract/.test(name) ? input.b : 0n)) kinds.large++;
      else {
        // A float fell on the wrong side of a tie or of a whole number.
        expect((2n * top) % bottom).toBe(0n);
        kinds.boundary++;
      }
    }),
    2000,
  );
  expect(kinds.same).toBeGreaterThan(800);
});

test('comparisons and tests', () => {
  const call = (x, y) => [
    ...['equalsTo', 'lessThan', 'lessThanOrEqual', 'greaterThan', 'greaterThanOrEqual'].map((is) => x[is](y)),
    ...['isZero', 'isPositive', 'isNegative', 'hasSubUnits', 'toUnit'].map((is) => x[is]()),
  ];
  check(
    fc.property(inputs, fc.boolean(), (given, twin) => {
      const input = twin ? { ...given, b: given.a } : given;
      const [[x, y], { a, b, p }] = [both(input), input];
      const right = [
        x === y,
        x < y,
        x <= y,
        x > y,
        x >= y,
        !a,
        a >= 0n,
        a < 0n,
        a % ten(p) !== 0n,
        Number(decimalText(a, p)),
      ];
      expect(run(Dinero, call, input)).toEqual(right);
      if (!isLarge(a, b)) expect(run(Real, call, input)).toEqual(right);
    }),
    2000,
  );
});

test('allocate', () => {
  const call = (x, _, { f, g, q }) =>
    x.allocate([0, f.float, g.float, q]).map((share) => share.getAmount() + 0);
  check(
    fc.property(inputs, (input) => {
      const { a, f, g, q } = input;
      const weights = [0n, f.top * g.bottom, g.top * f.bottom, BigInt(q) * f.bottom * g.bottom];
      const total = weights.reduce((x, y) => x + y);
      const floors = weights.map((weight) => roundFraction(a * weight, total, 'floor'));
      const spare = floors.reduce((x, y) => x - y, a);
      const right = floors.map((share, at) => Number(share) + Number(at > 0 && at <= spare));
      expect(run(Dinero, call, input)).toEqual(right);
      // The original may not return on a large amount, and its floats may miss a share that is whole.
      if (!isLarge(a) && weights.every((weight) => !weight || (a * weight) % total))
        expect(run(Real, call, input)).toEqual(right);
    }),
    2000,
  );
});
