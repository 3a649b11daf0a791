// Coupons on some units, bounded fees, and where a discount stops. Each expected figure was worked out by hand.
import { fraction } from '@exactmoney/core';
import { EUR } from '@exactmoney/currencies';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { fromCell, table } from '../../../../tests/support/table.js';
import { priceOrder } from './price-order.js';

const line = (quantity, price, more?) => ({ unitPrice: `EUR ${price}`, quantity, ...more });
const at = (percent, more?) => ({ percent, ...more });
const off = (amount, more?) => ({ amount: `EUR ${amount}`, ...more });
const cart = (lines, discounts = [], charges = [], more?) => ({
  currency: EUR,
  lines,
  discounts,
  charges,
  ...more,
});
const stops = { stopAtZero: true };

/** What is payable, and then what the order's discounts took of each line. */
function figures(order) {
  const { payable, lines } = priceOrder(order);
  return [payable, ...lines.flatMap(({ orderDiscount }) => orderDiscount ?? [])].join(' ');
}

const two = [line(5, '12.99'), line(3, '19.99')];
const oneFree = at(100, { cheapest: 1 });

table('discounts on some units', figures, [
  // 20% of 3 × 19.99 + 3 × 12.99 is 19.788, so the discount is 19.79.
  [cart(two, [at(20, { mostExpensive: 6 })]), '105.13 7.79 12.00'],
  [cart([line(-5, '12.99'), line(3, '-19.99')], [at(20, { mostExpensive: 6 })]), '-105.13 -7.79 -12.00'],
  [cart(two, [at(20, { cheapest: 6 })]), '107.93 12.99 4.00'],
  [cart(two, [at(20, { cheapest: 0 })]), '124.92 0.00 0.00'],
  [cart(two, [at(20, { cheapest: 99 })]), '99.94 12.99 11.99'],
  [cart(two, [at(100, { cheapest: 1, lines: ['line-2'] })]), '104.93 0.00 19.99'],
  [cart(two, [at(100, { cheapest: 1, max: 'EUR 5.00' })]), '119.92 5.00 0.00'],
  [cart([line(3, '10.00')], [at(20, { cheapest: 1 })]), '28.00 2.00'],
  [cart([line(3, '10.00')], [at(-20, { cheapest: 1 })]), '32.00 -2.00'],
  [cart([], [oneFree]), '0.00'],
  // A gift, a return and what is not discountable have no units.
  [
    cart(
      [line(1, '0.00'), line(-1, '1.00'), line(1, '2.00', { discountable: false }), line(2, '5.00')],
      [oneFree],
    ),
    '6.00 0.00 0.00 0.00 5.00',
  ],
  [
    cart([line('0.5', '4.00'), line(fraction(1, 3), '6.00'), line(2, '12.00')], [oneFree]),
    '22.00 2.00 2.00 2.00',
  ],
  // A unit's price comes after the line's own discounts and, with compound, after the order's earlier ones.
  [cart([line(1, '6.00'), line(2, '10.00', { discounts: [at(50)] })], [oneFree]), '11.00 0.00 5.00'],
  [
    cart(
      [line(1, '6.00'), line(2, '10.00')],
      [at(50, { lines: ['line-2'] }), { ...oneFree, compound: true }],
    ),
    '11.00 0.00 15.00',
  ],
  [cart([line(1, '6.00'), line(1, '10.00')], [at(50), oneFree]), 'INVALID_ARGUMENT'],
  [cart([line(1, '6.00'), line(1, '10.00')], [at(50), { ...oneFree, ...stops }]), '5.00 6.00 5.00'],
  // 10.00333 goes up to 10.01, and the odd cent cannot go to the line that is free.
  [
    cart([line(1, '10.00'), line(3, '0.003')], [at(100, { mostExpensive: 2 })], [], { rounding: 'expand' }),
    '0.00 10.00 0.01',
  ],
  ...[
    [[at(20, { cheapest: 1 })], '28.00'],
    [[at(20, { mostExpensive: 7 })], '24.00'],
    [[at(50), { ...oneFree, compound: true }], '10.00'],
    [[at(100), { ...oneFree, compound: true }], '0.00'],
    [[at(90), oneFree], 'INVALID_ARGUMENT'],
    [[at(90), { ...oneFree, ...stops }], '0.00'],
  ].map(([discounts, expected]) => [cart([line(3, '10.00', { discounts })]), expected]),
  [cart([line(-3, '10.00', { discounts: [oneFree] })]), '-20.00'],
  [cart([line(300, '10.00', { per: 100, discounts: [at(100, { cheapest: 50 })] })]), '25.00'],
]);

const fee = (price, percent, more) => cart([line(1, price)], [], [at(percent, more)]);
const least = { min: 'EUR 2.00' };
const after = { afterDiscounts: true };

table('bounded fees', figures, [
  [fee('35.00', '3.5', least), '37.00'],
  [fee('1000.00', '0.8', { max: 'EUR 5.00' }), '1005.00'],
  [cart([line(1, '100.00')], [off('10.00')], [at(10, after)]), '99.00 10.00'],
  [cart([line(1, '100.00')], [off('10.00'), off('20.00', { taxes: [] })], [at(10, after)]), '77.00 10.00'],
  [
    cart([line(1, '100.00', { discounts: [at(10)], charges: [off('5.00'), at(10, after)] })], [off('4.00')]),
    '100.00 4.00',
  ],
  [cart([line(1, '10.00', { charges: [at(1, least)] })]), '12.00'],
  [fee('100.00', 3, { ...least, max: 'EUR 5.00' }), '103.00'],
  [fee('100.00', 3, { max: 'EUR 0.00' }), '100.00'],
  [fee('-35.00', '3.5', least), '-37.00'],
  [fee('-0.01', '3.5', least), '-2.01'],
  [fee('-1000.00', '0.8', { max: 'EUR 5.00' }), '-1005.00'],
  [fee('35.00', '-3.5', least), '33.00'],
  [fee('0.00', '3.5', least), '2.00'],
  [fee('35.00', '3.5', { ...least, base: 'EUR -1.00' }), '33.00'],
  [fee('35.00', '3.5', { ...least, discounts: [at(50)] }), '36.00'],
  [cart([], [], [at(1, least)]), '2.00'],
  [fee('35.00', 1, { min: 'EUR 0.005' }), 'ROUNDING_REQUIRED'],
  [fee('35.00', 1, { min: 'USD 1.00' }), 'CURRENCY_MISMATCH'],
]);

const deposit = (amount) => ({ charges: [off(amount, { discountable: false })] });
const crate = line(1, '10.00', deposit('-2.00'));

table('a negative charge that is not discountable', figures, [
  [cart([crate], [off('10.00', stops)]), '0.00 8.00'],
  [cart([crate], [at(100, stops)]), '0.00 8.00'],
  [cart([crate], [off('5.00'), off('5.00', stops)]), '0.00 8.00'],
  [cart([crate], [{ ...oneFree, ...stops }]), '0.00 8.00'],
  [cart([line(-1, '10.00', deposit('2.00'))], [off('-10.00', stops)]), '0.00 -8.00'],
  [cart([crate], [off('10.00')]), 'INVALID_ARGUMENT'],
  [cart([crate], [oneFree]), 'INVALID_ARGUMENT'],
  [cart([crate], [at(10)]), '7.00 1.00'],
  [cart([crate, line(1, '10.00')], [off('10.00')]), '8.00 5.00 5.00'],
  [cart([crate, line(1, '10.00')], [off('17.00')]), '1.00 8.00 9.00'],
  [cart([crate, line(1, '10.00', deposit('5.00'))], [off('50.00', stops)]), '5.00 8.00 10.00'],
  // The charge alone has taken this line below zero.
  [cart([line(1, '10.00', deposit('-15.00'))], [at(10)]), '-6.00 1.00'],
  [cart([line(1, '10.00', deposit('-15.00'))], [at(10, stops)]), '-5.00 0.00'],
]);

const mug = line(2, '50.00', { id: 'mug' });

table("the caller's values in our fields", figures, [
  ...[{ base: 'subtotal' }, { base: 'subtotal', compound: true }, { lines: 'all' }].flatMap((more) => [
    [cart([mug], [at(10, more)]), '90.00 10.00'],
    [cart([mug], [at(10, more)], [], { strict: true }), 'INVALID_ARGUMENT'],
  ]),
  [cart([mug], [at(10, { min: 'EUR 500.00', cheapest: 'no' })]), '90.00 10.00'],
  [cart([mug], [at(10, { lines: 'all', taxes: [] })]), '90.00'],
  [
    cart([{ ...mug, discounts: [at(10, { base: 'price' })] }], [], [at(10, { base: 'total', ...after })]),
    '99.00',
  ],
  ...[0, false, 'none'].map((max) => [fee('100.00', 3, { max }), '103.00']),
  ...[
    { lines: 'mug' },
    { lines: 'mug, line-2' },
    { lines: 'line-2' },
    { lines: '7' },
    { base: 'mug' },
    { base: '50.00' },
    { base: '50,00 €' },
  ].map((more) => [cart([mug, line(1, '1.00')], [at(10, more)]), 'INVALID_ARGUMENT']),
]);

const onOrder = (given) => ['discounts[0] ("x")', cart([mug], [{ id: 'x', ...given }])];
const asCharge = (given) => ['charges[0] ("x")', cart([mug], [], [{ id: 'x', ...given }])];
const onLine = (more) => ['lines[0] ("mug")', cart([{ ...mug, ...more }])];

test.each([
  ['cheapest cannot go with mostExpensive', ...onOrder(at(1, { cheapest: 1, mostExpensive: 0 }))],
  ['cheapest cannot go with amount', ...onOrder(off('1.00', { cheapest: 1 }))],
  ['mostExpensive cannot go with base', ...onOrder(at(1, { mostExpensive: 1, base: 'EUR 1.00' }))],
  ['cheapest cannot go with taxes', ...onOrder(at(1, { cheapest: 1, taxes: [] }))],
  ['cheapest must be a whole number', ...onOrder(at(1, { cheapest: 1.5 }))],
  ['mostExpensive must be a whole number', ...onOrder(at(1, { mostExpensive: -1 }))],
  ['A discount on some units takes EUR 150.00', ...onOrder(at(150, { cheapest: 2 }))],
  ['A discount on some units takes EUR 150.00', ...onLine({ discounts: [at(150, { cheapest: 2 })] })],
  ['cheapest cannot go with amount', ...onLine({ discounts: [off('1.00', { cheapest: 1 })] })],
  ['min, EUR 2.00, is above max, EUR 1.99', ...asCharge(at(1, { ...least, max: 'EUR 1.99' }))],
  ['min, EUR 2.00, is above max', ...onLine({ charges: [at(1, { ...least, max: 'EUR 1.99' })] })],
  ['min must be 0 or more', ...asCharge(at(1, { min: 'EUR -1.00' }))],
  ['max must be made by money()', ...asCharge(at(1, { max: 5 }))],
  ['afterDiscounts cannot go with base', ...asCharge(at(1, { ...after, base: 'EUR 1.00' }))],
  ['afterDiscounts must be true or false', ...asCharge(at(1, { afterDiscounts: 'yes' }))],
])('%s, at %s', (message, place, order) => {
  expect(() => priceOrder(fromCell(calculators[0].money, order))).toThrow(
    expect.objectContaining({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(`${place}: ${message}`),
    }),
  );
});
