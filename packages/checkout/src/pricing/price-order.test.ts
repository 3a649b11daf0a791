import { fraction, percent } from '@exactmoney/core';
import { CHF, EUR, JPY } from '@exactmoney/currencies';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { fromCell, large, MGA5, outcome, table } from '../../../../tests/support/table.js';
import { priceOrder } from './price-order.js';

const rate = (given) => [{ code: 'S', percent: given }];
const line = (unitPrice, quantity, given, more) => ({
  unitPrice,
  quantity,
  taxes: given && rate(given),
  ...more,
});
const cart = (lines, more) => ({ currency: EUR, lines, ...more });
const included = { pricesIncludeTax: true };

/** Picks figures by path, with `*` for every item of a list, and joins them. */
function figures(order, paths) {
  const priced = priceOrder(order);
  const pick = (value, [key, ...rest]) => {
    if (key === undefined) return [String(value)];
    return key === '*' ? value.flatMap((item) => pick(item, rest)) : pick(value[key], rest);
  };
  return paths
    .split(' ')
    .flatMap((path) => pick(priced, path.split('.')))
    .join(' ');
}

const cents = [line('EUR 0.10', 1, '5'), line('EUR 0.10', 1, '5.00'), line('EUR 0.10', 1, 5)];
const twoTaxes = {
  taxes: [
    { code: 'GST', percent: 5n },
    { code: 'QST', percent: '9.975' },
  ],
};

table('priceOrder', figures, [
  [cart([line('EUR 16.00', 1, '19')], included), 'net tax gross', '13.45 2.55 16.00'],
  [cart([line('JPY 1000', 1, '10')], { ...included, currency: JPY, rounding: 'trunc' }), 'net tax', '910 90'],
  [cart([line('EUR 1.66', 36, '20')], { taxRounding: 'line' }), 'tax', '11.95'],
  [cart([line('EUR 1.66', 36, '20')], { taxRounding: 'unit' }), 'tax', '11.88'],
  [cart([line('EUR 1.66', -36, '20')], { taxRounding: 'unit' }), 'tax', '-11.88'],
  [cart([line('EUR 24.99', '1.5', '14')]), 'net tax gross', '37.49 5.25 42.74'],
  [cart([line('EUR 24.99', '1.5', '14')], { rounding: 'trunc' }), 'net tax gross', '37.48 5.24 42.72'],
  [
    cart([line('CHF 10.02', 1)], { currency: CHF, cashIncrement: '0.05' }),
    'cashAdjustment payable',
    '-0.02 10.00',
  ],
  [
    cart([line('EUR 10.00', 1)], { prepaid: 'EUR 3.97', cashIncrement: '0.05' }),
    'cashAdjustment payable',
    '0.02 6.05',
  ],
  [cart(cents), 'taxes.*.percent taxes.*.tax lines.*.tax', '5 0.02 0.01 0.01 0.00'],
  [cart(cents, { taxRounding: 'line' }), 'tax', '0.03'],
  [cart([line('EUR 100.00', 1, undefined, twoTaxes)]), 'taxes.*.tax gross', '5.00 9.98 114.98'],
  [
    cart([line('EUR 114.98', 1, undefined, twoTaxes)], included),
    'taxes.*.tax taxes.*.taxable',
    '5.00 9.98 100.00 100.00',
  ],
  [
    cart([line('EUR 0.0345', 150), line('EUR 12.99', 250, undefined, { per: 100 })]),
    'lines.*.subtotal',
    '5.18 32.48',
  ],
  [
    cart([line('EUR 10', fraction(1, 3)), line('EUR 10', { amount: 15n, scale: 1 })]),
    'subtotal lines.1.quantity',
    '18.33 1.5',
  ],
  // Both percentages are of 10.05, and each is rounded before it is applied.
  [
    cart([
      line('EUR 10.05', 1, undefined, {
        discounts: [{ percent: 10 }, { percent: 10 }],
        charges: [{ amount: 'EUR 1.00' }],
      }),
    ]),
    'subtotal',
    '9.03',
  ],
  [
    cart([line('EUR 30.00', 1, '19'), line('EUR 10.00', 1, '7')], {
      discounts: [{ percent: '10' }, { id: 'coupon', amount: 'EUR 1.00', taxes: rate('7') }],
      charges: [{ id: 'shipping', amount: 'EUR 5.00', taxes: rate('19') }],
    }),
    'subtotal lines.*.net adjustments.*.id adjustments.*.net taxes.*.taxable tax',
    '40.00 27.00 9.00 shipping coupon 5.00 -1.00 32.00 8.00 6.64',
  ],
  [
    cart([line('EUR 10.00', 1), line('EUR 2.00', -1)], { discounts: [{ amount: 'EUR 8.00' }] }),
    'lines.*.net',
    '2.00 -2.00',
  ],
  [
    cart([line('EUR 30.00', -1), line('EUR 10.00', -1)], { discounts: [{ percent: 10 }] }),
    'lines.*.net',
    '-27.00 -9.00',
  ],
  [
    cart([line('EUR 1.00', 1), line('EUR 1.00', 1, undefined, { id: 'line-1' })]),
    'lines.*.id',
    'line-1+ line-1',
  ],
  [cart([]), 'subtotal net tax gross payable', '0.00 0.00 0.00 0.00 0.00'],
  [cart([], { charges: [{ amount: 'EUR 5.00' }] }), 'adjustments.*.id payable', 'charge-1 5.00'],
  [cart([line('MGA5 50@1', 1, '20')], { currency: MGA5 }), 'gross', '12.0'],
  [cart([line('EUR 70000000000000.00', 1, '19.125')]), 'gross', '83387500000000.00'],
  [cart([line('EUR 80000000000000.00', 1, '19')]), 'gross', large('95200000000000.00')],
  ...[
    { pricesIncludesTax: true },
    { pricesIncludeTax: 'no' },
    { taxRounding: 'row' },
    { rounding: 'up' },
    { lines: null },
  ].map((more) => [cart([], more), 'net', 'INVALID_ARGUMENT']),
  [cart([], { cashIncrement: '0.005' }), 'net', 'ROUNDING_REQUIRED'],
]);

const { money } = calculators[0];
const good = line('EUR 1.00', 1, '19', { id: 'good' });

test.each([
  [{ unitPrice: 'USD 1.00' }, 'CURRENCY_MISMATCH'],
  [{ unitPrice: calculators[1].money('1', EUR) }, 'CALCULATOR_MISMATCH'],
  [{ discounts: [{ amount: 'EUR 0.005' }] }, 'ROUNDING_REQUIRED'],
  ...[
    { unitPrice: 1.99 },
    { quantity: undefined },
    { quantity: 'two' },
    { per: 0 },
    { taxes: rate(percent(19)) },
    { taxes: rate('-5') },
    { taxes: [...rate('19'), ...rate('19.0')] },
    { taxes: { percent: 19 } },
    { taxes: undefined, tax: 19 },
    { taxes: undefined, vatRate: 19 },
    { discountPercent: 10 },
    { taxes: [{ percent: 19, inclusive: true }] },
    { charges: [{ percent: 1, taxes: [] }] },
    { discounts: [{}] },
    { charges: [{ percent: 1, amount: 'EUR 1.00' }] },
  ].map((fault) => [fault, 'INVALID_ARGUMENT']),
])('a line with %o is named in its error', (fault, code) => {
  const order = fromCell(money, cart([good, { ...good, id: 'tea', ...fault }]));
  expect(() => priceOrder(order)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(/^lines\[1\] \("tea"\): /) }),
  );
});

test('a repeated id, and a discount larger than the lines, are named too', () => {
  const price = (order) => () => priceOrder(fromCell(money, order));
  expect(price(cart([good], { charges: [{ id: 'good', percent: 1 }] }))).toThrow(/^charges\[0\].*used twice/);
  expect(price(cart([good], { discounts: [{ id: 'gift', amount: 'EUR 1.01' }] }))).toThrow(
    /"gift".*EUR 1.01.*EUR 1.00/,
  );
  expect(outcome(price(cart([], { discounts: [{ amount: 'EUR 0.01' }] })))).toBe('INVALID_ARGUMENT');
});

test('an empty cart is on the calculator of the money option', () => {
  expect(priceOrder(cart([], { money: calculators[1].money })).payable.amount).toBe(0n);
});

test('a malformed percent is not told to use percent(), which an order refuses', () => {
  expect(() => priceOrder({ currency: EUR, lines: [], discounts: [{ percent: '5,5' }] })).toThrow(
    `percent must be a number such as '1.5', not "5,5".`,
  );
});
