import { plusPercent } from '@exactmoney/core';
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
  'percent charge': (fields) => ({ lines: [item], charges: [{ percent: '3', ...fields }] }),
  "taxed line's charge": (fields) => ({
    lines: [{ ...item, taxes, charges: [{ percent: '3', ...fields }] }],
  }),
  "charge's discount": (fields) => ({
    lines: [item],
    charges: [{ amount: eur('5'), discounts: [{ percent: '10', ...fields }] }],
  }),
  discount: (fields) => ({ lines: [item], discounts: [{ percent: '10', ...fields }] }),
  "line's discount": (fields) => ({ lines: [{ ...item, discounts: [{ percent: '10', ...fields }] }] }),
};
const price = (place, fields, strict?) => priceOrder({ currency: EUR, strict, ...PLACES[place](fields) });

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
    ['line', 'taxRatePercent', 19, 'taxes'],
    ['line', 'vatRateBps', 1900, 'taxes'],
    ['line', 'taxrate', '19,0 %', 'taxes'],
    ['line', 'taxList', taxes, 'taxes'],
    ['line', 'tax', { rate: 19 }, 'taxes'],
    ['line', 'classifiedTaxCategory', { id: 'S', percent: 19 }, 'taxes'],
    ['line', 'discountAmountCents', 100, 'discounts'],
    ['line', 'couponValue', 5, 'discounts'],
    ['line', 'withholdings', [{ percent: 15 }], 'withheld'],
    ['taxed line', 'withholdingTaxRate', 15, 'withheld'],
    ['tax', 'withhold', true, 'withheld'],
    ['tax', 'witheld', 1, 'withheld'],
    ['tax', 'base', eur('5'), 'line'],
    ['discount', 'maxQuantity', 1, 'cheapest'],
    ['discount', 'productIds', ['tea'], 'lines'],
    ['percent charge', 'afterDiscount', true, 'afterDiscounts'],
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
  ['line', { included: ['cable'], rebate: 'mail-in', gst: '27AAAAA0000A1Z5', invoicedQuantity: 0 }],
  ['line', { taxClassId: 3, discountCode: 2024, taxIds: [4], taxYear: 2026, coupon: '1234', chargers: 2 }],
  ['line', { stockQuantity: 9, maxQuantity: 5, discountedPrice: eur('9'), axes: [1, 2], retention: 30 }],
  ['gross line', { priceWithTax: 0, gross: 0, taxCategory: { id: 3, name: 'Food' } }],
  ['discount', { base: 'subtotal', lines: 'all', min: eur('50'), productIds: [7], cheapest: 'first' }],
  ['tax', { base: eur('20') }],
  ["taxed line's charge", { taxRate: 19, min: '2.00' }],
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

test('the advice for an exempt price that includes VAT takes the VAT out', () => {
  const book = { unitPrice: eur('23.00'), quantity: 1 };
  const toPay = (line) =>
    String(priceOrder({ currency: EUR, pricesIncludeTax: true, lines: [line] }).payable);
  for (const fields of [
    { taxes: [{ percent: '7', exempt: true }] },
    { taxes: [{ percent: '7' }], taxExempt: true },
    { taxes: [{ percent: '7' }], taxable: false },
  ]) {
    expect(() => toPay({ ...book, ...fields })).toThrow("Use per: plusPercent('7') on the line and no taxes");
  }
  expect(toPay({ ...book, per: plusPercent('7') })).toBe('21.50');
});

describe('a strict order', () => {
  test.each([
    ['line', { name: 'Tea' }, 'lines[0] ("tea"): "name" is not read on this line'],
    ['line', { taxRate: 0 }, '"taxRate" is not read on this line'],
    ['line', { taxRate: 19 }, '"taxRate" is not read. Use taxes.'],
    ['tax', { label: '' }, 'lines[0] ("tea"): "label" is not read in taxes[0]'],
    ['charge', { compound: false }, 'charges[0]: "compound" is not read on this charge'],
    ['charge', { min: eur('2') }, '"min" is not read'],
    ['charge', { afterDiscounts: true }, '"afterDiscounts" is not read'],
    ['percent charge', { min: '2.00' }, '"min" is not read'],
    ['discount', { min: eur('50') }, 'discounts[0]: "min" is not read on this discount'],
    ['discount', { cheapest: '1' }, '"cheapest" is not read'],
    ['discount', { base: 'subtotal' }, 'discounts[0]: base must be'],
    ['discount', { lines: 'all' }, 'discounts[0]: lines must be'],
    ["line's discount", { id: 'a' }, '"id" is not read in discounts[0]'],
    ["taxed line's charge", { taxedAsLines: false }, '"taxedAsLines" is not read in charges[0]'],
    ["charge's discount", { cheapest: 1 }, 'charges[0]: "cheapest" is not read in discounts[0]'],
  ])('refuses a %s with %j', (place, fields, message) => {
    expect(() => price(place, fields, true)).toThrow(
      expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(message) }),
    );
  });

  test.each(Object.keys(PLACES))('takes null and undefined on a %s', (place) => {
    expect(price(place, { name: null, taxRate: undefined }, true)).toEqual(price(place, {}));
  });
});
