import { fraction, percent } from '@exactmoney/core';
import { USD } from '@exactmoney/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../../tests/support/calculators.js';
import { abs, amounts, check } from '../../../tests/support/oracle.js';
import { outcome, table } from '../../../tests/support/table.js';
import { allocate, allocateWithRemainder, split } from './allocate.js';

const usd = (text) => text.split(' ').map((amount) => `USD ${amount}`);

table('allocate', allocate, [
  ['USD 99.99', [75, 25], usd('74.99 25.00')],
  ['USD -99.99', [75, 25], usd('-74.99 -25.00')],
  ['USD 1.00', [50.5, '49.5'], usd('0.51 0.49')],
  ['USD 0.03', [3002399751580333, 1e15, 501199875790167], usd('0.02 0.01 0.00')],
  ['USD 1.00', [fraction(1, 3), percent(50), fraction(1, 6)], usd('0.33 0.50 0.17')],
  ['USD 10.00', ['EUR 30.00', 'EUR 10.000'], usd('7.50 2.50')],
  ['USD 0.05', [0, 1, 1, 0], { method: 'first' }, usd('0.00 0.03 0.02 0.00')],
  ['USD 0.05', [0, 1, 1, 0], { method: 'last' }, usd('0.00 0.02 0.03 0.00')],
  ['USD 99.99', [25, 75], { method: 'largestRatio' }, usd('24.99 75.00')],
  ['USD 1.0000', [1, 2], usd('0.33 0.67')],
  ['USD 1.00', [1, 2], { scale: 3 }, usd('0.333 0.667')],
  ['USD 10.00', [1, 2], { scale: 0 }, usd('3.00 7.00')],
  ['USD 1.00', [1, 2], { increment: '0.05' }, usd('0.35 0.65')],
  ['USD 10.00', [1, 1, 1], { caps: ['USD 1.009', 'USD 4.00', null] }, usd('1.00 4.00 5.00')],
  ['USD -10.00', [1, 1], { caps: ['USD 1.00', undefined] }, usd('-1.00 -9.00')],
  ['MGA5 7@1', [1, 1], ['MGA5 4@1', 'MGA5 3@1']],
  ['USD 1.005', [1, 1], 'ROUNDING_REQUIRED'],
  ['USD 1.01', [1, 1], { increment: '0.05' }, 'ROUNDING_REQUIRED'],
  ['USD 10.00', [1, 1, 0], { caps: ['USD 1.00', 'USD 1.00', null] }, 'INVALID_ARGUMENT'],
  ['USD 10.00', [1, 1], { caps: ['USD 1.00'] }, 'INVALID_ARGUMENT'],
  ['USD 10.00', [1, 1], { caps: ['USD -1.00', null] }, 'INVALID_ARGUMENT'],
  ['USD 10.00', [1, 1], { caps: ['EUR 1.00', null] }, 'CURRENCY_MISMATCH'],
  ['USD 10.00', ['USD 1.00', 'EUR 1.00'], 'CURRENCY_MISMATCH'],
  ...[[], [0, 0], [2, -1], [1, NaN], [1, 'USD 1.00'], ['USD 1.00', 1], 3].map((ratios) => [
    'USD 1.00',
    ratios,
    'INVALID_ARGUMENT',
  ]),
  ...[{ method: 'random' }, { method: null }, { cap: [] }].map((options) => [
    'USD 1.00',
    [1],
    options,
    'INVALID_ARGUMENT',
  ]),
]);

table('split', split, [
  ['USD 100.53', 2, usd('50.27 50.26')],
  ['USD 0.02', 3, usd('0.01 0.01 0.00')],
  ['USD 10.00', 3, { method: 'last' }, usd('3.33 3.33 3.34')],
  ['USD 90071992547410', 2, usd('45035996273705.00 45035996273705.00')],
  ...[0, -1, 1.5, '2', NaN].map((count) => ['USD 1.00', count, 'INVALID_ARGUMENT']),
  ['USD 1.00', 10_000_001, 'LIMIT_EXCEEDED'],
]);

table('allocateWithRemainder', allocateWithRemainder, [
  ['USD -10.00', [1, 1, 1], { shares: usd('-3.33 -3.33 -3.33'), remainder: 'USD -0.01' }],
  ['USD 1.0000', [1, 2], { increment: '0.25' }, { shares: usd('0.25 0.50'), remainder: 'USD 0.25' }],
]);

/** The textbook way: cap whoever is over, start again, then hand out the spare units one by one. */
function expectedShares(total, weights, caps, method) {
  const shares = weights.map(() => 0n);
  let open = weights.flatMap((weight, index) => (weight ? [index] : []));
  const weightOf = () => open.reduce((all, index) => all + weights[index], 0n);
  for (;;) {
    const over = open.find(
      (index) => caps[index] !== null && total * weights[index] >= caps[index] * weightOf(),
    );
    if (over === undefined) break;
    shares[over] = caps[over];
    total -= caps[over];
    open = open.filter((index) => index !== over);
  }
  if (!open.length) return total ? undefined : shares;
  const weight = weightOf();
  for (const index of open) shares[index] = (total * weights[index]) / weight;
  const claim = {
    largestRemainder: (index) => (total * weights[index]) % weight,
    largestRatio: (index) => weights[index],
    first: () => 0,
    last: (index) => index,
  }[method];
  for (let spare = open.reduce((rest, index) => rest - shares[index], total); spare > 0n; spare--) {
    const winner = open.reduce((best, index) => (claim(index) > claim(best) ? index : best));
    shares[winner]++;
    open = open.filter((index) => index !== winner);
  }
  return shares;
}

describe.each(calculators)('on $name', ({ money }) => {
  const cents = (amount) => money({ amount, currency: USD });
  const weight = fc.oneof(fc.bigInt(0n, 5n), amounts.map(abs));
  const parts = fc.array(fc.tuple(weight, fc.option(amounts.map(abs), { freq: 2 })), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });
  const methods = fc.constantFrom('largestRemainder', 'largestRatio', 'first', 'last');

  test('shares equal the textbook method, with and without caps', () => {
    check(
      fc.property(amounts, parts, methods, fc.boolean(), (total, rows, method, capped) => {
        const weights = rows.map(([ratio]) => ratio);
        fc.pre(weights.some(Boolean));
        const caps = rows.map(([, cap]) => (capped ? cap : null));
        const options = {
          method,
          caps: capped ? caps.map((cap) => (cap === null ? null : cents(cap))) : undefined,
        };
        const expected = expectedShares(abs(total), weights, caps, method);
        expect(
          outcome(() =>
            allocate(cents(total), weights, options).map((share) => BigInt(share.toJSON().amount)),
          ),
        ).toEqual(expected?.map((share) => (total < 0n ? -share : share)) ?? 'INVALID_ARGUMENT');
      }),
    );
  });

  test('a split with caps equals the textbook method on equal weights', () => {
    const small = fc.bigInt(0n, 12n);
    const limits = fc.array(fc.option(fc.oneof(small, amounts.map(abs)), { freq: 4 }), { minLength: 1 });
    check(
      fc.property(fc.oneof(fc.bigInt(-60n, 60n), amounts), limits, methods, (total, caps, method) => {
        const options = { method, caps: caps.map((cap) => (cap === null ? null : cents(cap))) };
        const expected = expectedShares(
          abs(total),
          caps.map(() => 1n),
          caps,
          method,
        );
        expect(
          outcome(() =>
            split(cents(total), caps.length, options).map((share) => BigInt(share.toJSON().amount)),
          ),
        ).toEqual(expected?.map((share) => (total < 0n ? -share : share)) ?? 'INVALID_ARGUMENT');
      }),
    );
  });
});
