import { fraction } from '@exactmoney/core';
import { EUR } from '@exactmoney/currencies';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { fromCell, outcome, table } from '../../../../tests/support/table.js';
import { priceOrder } from '../pricing/price-order.js';
import { refund } from './refund.js';

const taxes = [{ code: 'S', percent: '19' }];
const order = {
  currency: EUR,
  lines: [
    { id: 'tea', unitPrice: 'EUR 10.00', quantity: 3, taxes },
    { id: 'deposit', unitPrice: 'EUR 0.25', quantity: -4 },
    { id: 'fee', unitPrice: 'EUR 9.00', quantity: 0, charges: [{ amount: 'EUR 2.00' }] },
  ],
  charges: [{ id: 'shipping', amount: 'EUR 5.95', taxes }],
  pricesIncludeTax: true,
  cashIncrement: '1',
};
const tea = (quantity) => [{ id: 'tea', quantity }];

table(
  'refund',
  function (...requests) {
    const priced = priceOrder(fromCell(this.money, order));
    const refunds = [];
    for (const returned of requests) refunds.push(refund(priced, returned, refunds));
    return refunds.map(({ net, tax, gross }) => [net, tax, gross].join(' '));
  },
  [
    // The customer gets the shelf price back each time, though 4.79 of tax does not divide by three.
    [tea(1), tea(1), tea(1), ['8.40 1.60 10.00', '8.41 1.59 10.00', '8.40 1.60 10.00']],
    [tea('0.5'), tea(undefined), ['4.20 0.80 5.00', '21.01 3.99 25.00']],
    [tea(fraction(1, 3)), tea(fraction(8, 3)), ['2.80 0.53 3.33', '22.41 4.26 26.67']],
    [[...tea(3), { id: 'shipping' }], ['30.21 5.74 35.95']],
    [[{ id: 'shipping', quantity: '0.2' }], ['1.00 0.19 1.19']],
    [
      [{ id: 'deposit', quantity: 1 }],
      [{ id: 'deposit', quantity: -3 }],
      ['-0.25 0.00 -0.25', '-0.75 0.00 -0.75'],
    ],
    [[{ id: 'fee' }], ['2.00 0.00 2.00']],
    [[], ['0.00 0.00 0.00']],
    [tea(2), tea('1.001'), 'INVALID_ARGUMENT'],
    [[...tea(2), ...tea(2)], 'INVALID_ARGUMENT'],
    [[{ id: 'shipping' }], [{ id: 'shipping' }], 'INVALID_ARGUMENT'],
    [[{ id: 'fee' }], [{ id: 'fee' }], 'INVALID_ARGUMENT'],
    ...[tea(0), tea(-1), tea(null), [{ id: 'coffee' }], [{ id: 'tea', qty: 1 }], [null]].map((returned) => [
      returned,
      'INVALID_ARGUMENT',
    ]),
  ],
);

const { money } = calculators[1];
const priced = priceOrder(fromCell(money, order));
const stored = (value) => JSON.parse(JSON.stringify(value));

test('an order and its refunds go through JSON', () => {
  const first = refund(priced, tea(1), []);
  expect(refund(stored(priced), tea(1), stored([first]), { money })).toStrictEqual(
    refund(priced, tea(1), [first]),
  );
  expect(refund(stored(priced), tea(1), []).gross.amount).toBe(1000);
});

test('after a cancelled refund, the rest still completes the order', () => {
  const first = refund(priced, tea(1), []);
  const second = refund(priced, tea(1), [first]);
  const rest = refund(priced, tea(undefined), [second]);
  expect([second.net.amount + rest.net.amount, second.tax.amount + rest.tax.amount]).toEqual([2521n, 479n]);
});

test('earlier refunds are required, and must be of this order', () => {
  expect(outcome(() => refund(priced, tea(1)))).toBe('INVALID_ARGUMENT');
  const dearer = priceOrder(
    fromCell(money, { ...order, lines: [{ ...order.lines[0], unitPrice: 'EUR 10.50' }] }),
  );
  expect(() => refund(priced, tea(1), [refund(dearer, tea(1), [])])).toThrow(
    /earlierRefunds\[0\].*no refund of this order/,
  );
  expect(() => refund(priced, tea(4), [])).toThrow(/"tea".*only "3" remains/);
});

test.each([null, 1000, '10.00', stored(money('10', EUR))])(
  'a stored return that has gained the amount %j is still a return',
  (amount) => {
    const earlier = [];
    for (let count = 0; count < 3; count++) {
      const next = stored(refund(priced, tea(1), earlier));
      earlier.push({ ...next, lines: next.lines.map((line) => ({ ...line, amount })) });
    }
    expect(earlier.map(({ gross }) => gross.amount)).toEqual(['1000', '1000', '1000']);
    expect(outcome(() => refund(priced, tea(1), earlier))).toBe('INVALID_ARGUMENT');
  },
);
