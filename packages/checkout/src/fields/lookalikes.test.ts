import { EUR } from '@exactmoney/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { priceOrder } from '../index.js';

const [{ money }] = calculators;
const eur = (text) => money(text, EUR);
const item = { id: 'tea', unitPrice: eur('10'), quantity: 2 };
const taxes = [{ percent: '19' }];

// Each gives an order with the fields on one kind of record.
const PLACES = {
  line: (fields) => ({ lines: [{ ...item, ...fields }] }),
  'taxed line': (fields) => ({ lines: [{ ...item, taxes, ...fields }] }),
  'gross line': (fields) => ({ pricesIncludeTax: true, lines: [{ ...item, taxes, ...fields }] }),
  tax: (fields) => ({ lines: [{ ...item, taxes: [{ percent: '19', ...fields }] }] }),
  charge: (fields) => ({ lines: [item], charges: [{ amount: eur('5'), ...fields }] }),
  discount: (fields) => ({ lines: [item], discounts: [{ percent: '10', ...fields }] }),
  "line's discount": (fields) => ({ lines: [{ ...item, discounts: [{ percent: '10', ...fields }] }] }),
};
const price = (place, fields) => priceOrder({ currency: EUR, ...PLACES[place](fields) });

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const STYLES = [
  (name) => name,
  snake,
  (name) => snake(name).toUpperCase(),
  (name) => snake(name).replaceAll('_', '-'),
];

describe('a field that would change a figure is refused, in any case style', () => {
  test.each([
    ['taxed line', 'taxIncluded', true, 'pricesIncludeTax'],
    ['taxed line', 'taxBehavior', 'inclusive', 'pricesIncludeTax'],
    ['taxed line', 'pricesIncludeTax', true, 'pricesIncludeTax'],
    ['gross line', 'isTaxInclusive', false, 'pricesIncludeTax'],
    ['gross line', 'includesVat', 0, 'pricesIncludeTax'],
    ['line', 'baseQuantity', 100, 'per'],
    ['line', 'itemPriceBaseQuantity', '100', 'per'],
    ['line', 'invoicedQuantity', 3, 'quantity'],
    ['line', 'qty', 3, 'quantity'],
    ['line', 'taxRate', 19, 'taxes'],
    ['line', 'vatRate', '21.00', 'taxes'],
    ['line', 'taxRates', ['txr_1'], 'taxes'],
    ['line', 'gst', 5, 'taxes'],
    ['line', 'appliedTaxes', [{}], 'taxes'],
    ['line', 'discountAmount', eur('1'), 'discounts'],
    ['line', 'allowances', [{}], 'discounts'],
    ['line', 'percentOff', 5, 'discounts'],
    ['line', 'surcharge', eur('1'), 'charges'],
    ['line', 'currencyCode', 'USD', 'currency'],
    ['taxed line', 'taxExempt', true, 'taxes'],
    ['taxed line', 'taxable', false, 'taxes'],
    ['tax', 'inclusive', true, 'included'],
    ['tax', 'inclusionType', 'INCLUSIVE', 'include'],
    ['tax', 'percentage', 7, 'percent'],
    ['tax', 'amount', eur('2'), 'charge'],
    ['tax', 'isCompound', true, 'compound'],
    ['tax', 'retained', true, 'withheld'],
    ['tax', 'reverseCharge', true, 'percent'],
    ['charge', 'quantity', 3, 'amount'],
    ['charge', 'vatPercent', 19, 'taxes'],
    ['charge', 'chargeIndicator', false, 'discounts'],
    ['discount', 'amountOff', 500, 'amount'],
    ['discount', 'percentOff', 20, 'percent'],
    ['discount', 'baseAmount', eur('5'), 'base'],
    ['discount', 'maximumAmountMoney', eur('1'), 'max'],
    ['discount', 'lineItemIds', ['a'], 'lines'],
    ["line's discount", 'maxDiscount', eur('1'), 'max'],
    ['tax', 'include', true, 'included'],
    ['tax', 'inclued', true, 'included'],
    ['tax', 'compuond', true, 'compound'],
    ['tax', 'witheld', true, 'withheld'],
    ['line', 'taxess', taxes, 'taxes'],
    ['line', 'disconts', [{ percent: 5 }], 'discounts'],
    ['line', 'chargse', [{ amount: eur('1') }], 'charges'],
    ['line', 'discountble', false, 'discountable'],
    ['charge', 'taxedAsLine', true, 'taxedAsLines'],
    ['charge', 'taxAsLines', true, 'taxedAsLines'],
    ['discount', 'line', ['tea'], 'lines'],
    ['discount', 'stopsAtZero', true, 'stopAtZero'],
    ['discount', 'bsae', eur('5'), 'base'],
    ["line's discount", 'perUnits', true, 'perUnit'],
  ])('%s: %s = %j', (place, name, value, ours) => {
    for (const style of STYLES) {
      const message = expect.stringMatching(new RegExp(`"${style(name)}" is not read.*${ours}`, 'i'));
      expect(() => price(place, { [style(name)]: value })).toThrow(
        expect.objectContaining({ code: 'INVALID_ARGUMENT', message }),
      );
    }
  });
});

test.each([
  [
    'line',
    { name: 'Tea', _id: 7, sku: 'a', price: 1000, taxonomy: 'drinks', chargerType: 'USB', taxCode: 'S' },
  ],
  ['line', { baseQuantity: 1, qty: '2.0', priceUnit: 'kg', taxRate: 0, discount: eur('0'), currency: 'eur' }],
  ['line', { taxRate: null, allowances: [], taxable: false, taxExempt: true }],
  [
    'taxed line',
    { taxRate: 19, taxIncluded: false, tax_behavior: 'exclusive', taxable: true, vatNumber: 'DE1' },
  ],
  ['gross line', { taxIncluded: true, tax_behavior: 'inclusive' }],
  ['line', { changes: [{ amount: eur('1') }], axes: ['x', 'y'], taxed: 'later' }],
  ['tax', { include: ['food'], includes: true, compounds: false }],
  ['discount', { line: 3, links: ['tea'], liness: ['autumn'], case: eur('1') }],
  [
    'tax',
    { name: 'VAT', rate: 0.19, percentage: '19%', inclusive: false, amount: eur('3.80'), taxAmount: 380 },
  ],
  ['charge', { quantity: 1, reason: 'Freight', chargeIndicator: true, percentage: 25, baseAmount: '20' }],
  [
    'discount',
    { discountCode: 'TEN', discountReason: 'Sale', percent_off: 10, amount_off: null, maxRedemptions: 5 },
  ],
])('a %s keeps its figures with %j', (place, fields) => {
  expect(price(place, fields)).toEqual(price(place, {}));
});
