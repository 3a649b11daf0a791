// Orders as shops have them. Each expected figure was worked out by hand.
import { EUR } from '@exactmoney/currencies';
import { table } from '../../../../tests/support/table.js';
import { refund } from '../refunds/refund.js';
import { priceOrder } from './price-order.js';

const at = (percent, more?) => ({ percent, ...more });
const line = (price, taxes = [], more?) => ({ unitPrice: `EUR ${price}`, quantity: 1, taxes, ...more });
const off = (amount, more?) => ({ amount: `EUR ${amount}`, ...more });
const cart = (lines, more?) => ({ currency: EUR, lines, ...more });
const compound = { compound: true };
const included = { included: true };
const withheld = { withheld: true };
const stops = { stopAtZero: true };
const asLines = (amount) => ({ charges: [off(amount, { id: 'ship', taxedAsLines: true })] });

/** Picks figures by path, with `*` for every item of a list, and joins them. */
function pick(result, paths) {
  const follow = (value, [key, ...rest]) =>
    key === undefined
      ? [String(value)]
      : key === '*'
        ? value.flatMap((item) => follow(item, rest))
        : follow(value[key], rest);
  return paths
    .split(' ')
    .flatMap((path) => follow(result, path.split('.')))
    .join(' ');
}
const figures = (order, paths) => pick(priceOrder(order), paths);

const twelve = Array.from({ length: 12 }, () => line('0.01', [at(5), at('9.975')]));
const tied = [line('10.00', [at(19)]), line('10.00')];

table('taxes', figures, [
  [
    cart([line('9.99', [at(10), at(2, compound)])]),
    'payable taxes.1.tax taxes.1.taxable',
    '11.21 0.22 10.99',
  ],
  [
    cart([line('112.20', [at(10), at(2, compound)])], { pricesIncludeTax: true }),
    'net taxes.*.tax taxes.*.taxable',
    '100.00 10.00 2.20 100.00 110.00',
  ],
  [
    cart([line('110.00', [at(10, included), at(2, compound)])]),
    'net taxes.*.tax payable',
    '100.00 10.00 2.20 112.20',
  ],
  [
    cart([line('102.20', [at(10), at(2, { ...compound, ...included })])]),
    'net taxes.*.tax',
    '100.00 10.00 2.20',
  ],
  [
    cart([line('100.00', [at(15, withheld), at(10), at(2, compound)])]),
    'taxes.*.taxable payable',
    '100.00 110.00 97.20',
  ],
  [
    cart([line('138.75', [at(21), at(19, withheld)])]),
    'tax gross withheld lines.0.withheld withholdings.*.taxable payable',
    '29.14 167.89 26.36 26.36 138.75 141.53',
  ],
  [
    cart([line('121.00', [at(21), at(21, withheld)])], { pricesIncludeTax: true }),
    'net withheld payable',
    '100.00 21.00 100.00',
  ],
  [
    cart([line('12.00', [at(20, included)])], { charges: [off('10.00', { taxes: [at(25)] })] }),
    'payable',
    '24.50',
  ],
  // 0.005 included and 0.005 added are each rounded up.
  [cart([line('0.03', [at(20, included)]), line('0.025', [at(20)])]), 'taxes.*.percent tax', '20 0.02'],
  [
    cart([line('216.00', [at(9, { code: 'C' }), at(9, { code: 'S' })])], { taxIncrement: 1 }),
    'payable',
    '254.00',
  ],
  [cart([line('72.00', [at(9)]), line('144.00', [at(9)])], { taxIncrement: 1 }), 'lines.*.tax', '6.33 12.67'],
  [
    cart([line('72.00', [at(9)]), line('144.00', [at(9)])], { taxIncrement: 1, taxRounding: 'line' }),
    'lines.*.tax',
    '6.00 13.00',
  ],
  [
    cart(twelve, { pricesIncludeTax: true }),
    'lines.0.net lines.1.net net taxes.*.tax',
    '0.00 0.00 0.10 0.01 0.01',
  ],
  [
    cart(twelve.slice(0, 1), { pricesIncludeTax: true, rounding: 'ceil' }),
    'net taxes.*.tax',
    '0.00 0.01 0.00',
  ],
  [
    cart([line('10.02')], { cashAdjustment: 'EUR -0.02', prepaid: 'EUR 1.00' }),
    'cashAdjustment payable',
    '-0.02 9.00',
  ],
  [cart([line('10.00')]), 'withheld discounts lines.0.orderDiscount', 'undefined undefined undefined'],
]);

table('discounts and charges', figures, [
  [
    cart(
      [
        line('10.00', [at(20)], {
          quantity: 3,
          charges: [off('2.00', { perUnit: true, discountable: false })],
        }),
      ],
      { discounts: [at(10)] },
    ),
    'payable',
    '39.60',
  ],
  [
    cart([line('1.00', [], { quantity: 250, per: 100, discounts: [off('0.003', { perUnit: true })] })]),
    'payable',
    '1.75',
  ],
  [
    cart([line('9.00', [], { id: 'a' }), line('20.00')], {
      discounts: [off('10.00', { lines: ['a'], ...stops })],
    }),
    'payable discounts.*.id discounts.*.amount lines.*.orderDiscount',
    '20.00 discount-1 9.00 9.00 0.00',
  ],
  [cart([line('50.00')], { charges: [off('13.14', { discounts: [at(100)] })] }), 'payable', '50.00'],
  [
    cart([line('100.00')], { discounts: [at(20), at(10, compound)] }),
    'payable discounts.*.amount',
    '72.00 20.00 8.00',
  ],
  [
    cart([line('100.00', [], { discounts: [at(20), at(10, compound), off('90.00', stops)] })]),
    'payable',
    '0.00',
  ],
  [cart([line('100.00', [at(20)])], { discounts: [off('500.00', stops)] }), 'payable', '0.00'],
  [cart([line('5900.00')], { charges: [at(20, { base: 'EUR 1000.00' })] }), 'payable', '6100.00'],
  [cart([line('100.00')], { discounts: [at(50, { max: 'EUR 15.00' })] }), 'payable', '85.00'],
  [cart([line('-100.00')], { discounts: [at(50, { max: 'EUR 15.00' })] }), 'payable', '-85.00'],
  [
    cart([line('50.00', [], { id: 'card', discountable: false }), line('10.00')], {
      discounts: [at(10), at(50, { lines: ['card'] })],
    }),
    'lines.*.net',
    '50.00 9.00',
  ],
  [
    cart([line('10.00'), line('30.00')], { discounts: [off('10.00', { lines: ['line-2'] }), off('3.00')] }),
    'lines.*.net',
    '9.00 18.00',
  ],
  [cart(tied, { discounts: [off('0.05')] }), 'payable', '21.85'],
  [cart(tied.toReversed(), { discounts: [off('0.05')] }), 'payable', '21.85'],
  [
    cart([line('10.00', [at(7)]), line('20.00', [at(19)])], asLines('6.00')),
    'payable adjustments.*.net taxes.*.taxable',
    '41.40 6.00 12.00 24.00',
  ],
  [
    cart([line('10.00', [at(10)]), line('30.00')], { ...asLines('4.00'), discounts: [at(100)] }),
    'adjustments.0.taxes.*.taxable payable',
    '1.00 4.10',
  ],
  [cart([line('0.00', [at(10)])], asLines('4.00')), 'payable', '4.40'],
]);

table(
  'contradictions and misplaced fields',
  (order) => priceOrder(order).payable,
  [
    cart([line('1.00', [at(1), at(2, compound)]), line('1.00', [at(2), at(1, compound)])]),
    ...[{ ...withheld, ...included }, { ...withheld, ...compound }, { compound: 'yes' }].map((more) =>
      cart([line('1.00', [at(1, more)])]),
    ),
    ...[
      { base: 'EUR 1.00', ...compound },
      { lines: ['none'] },
      { lines: 'line-1' },
      { max: 'EUR -1.00' },
      { max: 5 },
      { perUnit: true },
      { taxedAsLines: true },
      ...[{ lines: [] }, stops, compound].map((more) => ({ taxes: [], ...more })),
    ].map((more) => cart([line('1.00')], { discounts: [at(1, more)] })),
    ...[{ taxedAsLines: true, taxes: [] }, stops, { lines: ['line-1'] }, { discountable: true }].map((more) =>
      cart([line('1.00')], { charges: [at(1, more)] }),
    ),
    cart([line('1.00', [], { discounts: [at(1, { lines: ['line-1'] })] })]),
    cart([], asLines('1.00')),
    cart([], { cashAdjustment: 'EUR 0.01', cashIncrement: '0.05' }),
    cart([], { taxIncrement: 0 }),
  ].map((order) => [order, 'INVALID_ARGUMENT']),
);

const tea = cart([line('39.99', [at(7)], { id: 'tea' })]);
const cups = cart([line('10.00', [at(10), at(2, compound), at(15, withheld)], { id: 'cups', quantity: 4 })]);
const back = (id, more?) => [{ id, ...more }];

table(
  'refunds',
  (order, requests, paths) => {
    const priced = priceOrder(order);
    const refunds = [];
    for (const returned of requests)
      refunds.push(refund(priced, returned, JSON.parse(JSON.stringify(refunds))));
    return refunds.map((each) => pick(each, paths));
  },
  [
    [
      tea,
      [back('tea', off('21.40')), back('tea')],
      'net tax lines.0.quantity lines.0.amount',
      ['20.00 1.40 0 21.40', '19.99 1.40 1 undefined'],
    ],
    [
      cart([line('138.75', [at(21), at(19, withheld)])]),
      [back('line-1')],
      'gross withheld payable',
      ['167.89 26.36 141.53'],
    ],
    [
      cups,
      [
        back('cups', { quantity: 1 }),
        back('cups', off('11.22')),
        back('cups', { quantity: '1.5' }),
        back('cups'),
      ],
      'net taxes.*.taxable taxes.*.tax withheld payable',
      Array.from({ length: 4 }, () => '10.00 10.00 11.00 1.00 0.22 1.50 9.72'),
    ],
    [
      cart([line('10.00', [at(7)]), line('20.00', [at(19)])], asLines('6.00')),
      [back('ship', { quantity: '0.5' })],
      'taxes.*.taxable gross',
      ['2.00 1.00 3.45'],
    ],
    ...[off('42.80'), off('0.00'), off('-1.00'), off('1.00', { quantity: 1 }), { amount: 1 }].map((more) => [
      tea,
      [back('tea', more)],
      'gross',
      'INVALID_ARGUMENT',
    ]),
    [tea, [back('tea'), back('tea', off('0.01'))], 'gross', 'INVALID_ARGUMENT'],
    [tea, [back('tea', off('0.005'))], 'gross', 'ROUNDING_REQUIRED'],
    [tea, [back('tea', { amount: 'USD 1.00' })], 'gross', 'CURRENCY_MISMATCH'],
  ],
);
