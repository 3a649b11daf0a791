// Each provider's documented sums, worked out here on bigint from what would be sent.
import { readFileSync } from 'node:fs';
import { priceOrder } from '@exactmoney/checkout';
import { fraction, MoneyError } from '@exactmoney/core';
import { EUR, HUF, ISK, JPY, KWD } from '@exactmoney/currencies';
import { toMollieLines, toPayPalPurchaseUnit, toStripeLineItems } from '@exactmoney/payments';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { abs, decimalText } from '../support/oracle.js';

const { money } = calculators[0];
const plain = (value) => JSON.parse(JSON.stringify(value));
const total = (values) => values.reduce((a, b) => a + b, 0n);
const units = (amount) => BigInt(amount?.value.replace('.', '') ?? 0);
const minor = (figure) => BigInt(figure?.amount ?? 0);

/** A stored order as a typed store gives it back, with `null` in each optional field that it lacks. */
function withNulls(order) {
  const item = (given) => ({ withheld: null, withholdings: null, amount: null, ...given });
  return {
    withheld: null,
    withholdings: null,
    ...order,
    lines: order.lines.map(item),
    adjustments: order.adjustments.map(item),
  };
}

function checkPayPal({ amount, items }, order) {
  const { item_total, tax_total, discount } = amount.breakdown;
  expect(units(amount)).toBe(minor(order.payable));
  expect(units(item_total) + units(tax_total) - units(discount)).toBe(units(amount));
  expect(total(items.map((item) => units(item.unit_amount) * BigInt(item.quantity)))).toBe(units(item_total));
  expect(units(tax_total)).toBe(minor(order.tax) > 0n ? minor(order.tax) : 0n);
  expect(JSON.stringify([amount, items])).not.toMatch(/"value":"-|"quantity":"(?![1-9]\d*")/);
}

function checkStripe(lines, order) {
  expect(total(lines.map((line) => BigInt(line.price_data.unit_amount) * BigInt(line.quantity)))).toBe(
    minor(order.payable),
  );
  expect(lines.filter((line) => line.price_data.unit_amount < 0 || line.quantity < 1)).toEqual([]);
  expect(lines.filter((line) => line.price_data.tax_behavior !== 'inclusive')).toEqual([]);
}

function checkMollie(lines, order) {
  expect(total(lines.map((line) => units(line.totalAmount)))).toBe(minor(order.payable));
  for (const { type, quantity, unitPrice, totalAmount, vatRate, vatAmount } of lines) {
    expect(quantity).toBeGreaterThan(0);
    expect(units(unitPrice) * BigInt(quantity)).toBe(units(totalAmount));
    expect(['discount', 'store_credit'].includes(type)).toBe(units(unitPrice) < 0n);
    expect(vatRate).toMatch(/^\d+\.\d\d$/);
    const rate = units({ value: vatRate });
    const error = units(vatAmount) * (10000n + rate) - units(totalAmount) * rate;
    expect(2n * abs(error)).toBeLessThanOrEqual(10000n + rate);
  }
}

/** Checks the sums, or the refusal where the order calls for one. Gives the providers that took it. */
function checkAll(priced) {
  const order = plain(priced);
  const unpaid = minor(order.payable) <= 0n;
  const terms = [...order.lines, ...order.adjustments].map((item) => minor(item.gross));
  terms.push(-minor(order.prepaid), -minor(order.withheld), minor(order.cashAdjustment));
  const bought = order.lines.filter((line) => line.quantity !== '0' || minor(line.gross) || minor(line.net));
  const empty = !bought.length && !order.adjustments.length && !terms.some(Boolean);
  const stacked = bought.some((line) => line.taxes.length > 1);
  return [
    ['PayPal', toPayPalPurchaseUnit, checkPayPal, unpaid],
    ['Stripe', toStripeLineItems, checkStripe, empty || terms.some((term) => term < 0n)],
    ['Mollie', toMollieLines, checkMollie, unpaid || stacked],
  ].flatMap(([provider, write, check, refused]) => {
    if (refused) {
      expect(() => write(priced)).toThrow(provider);
      return [];
    }
    check(write(priced), order);
    expect(write(order)).toEqual(write(priced));
    expect(write(withNulls(order))).toEqual(write(priced));
    return [provider];
  });
}

const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const rarely = (value) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, value);
const one = (value) => fc.array(value, { maxLength: 1 });

function orders(make, currency) {
  const amount = (least, most) =>
    fc.bigInt(least, most).map((count) => make(decimalText(count, currency.exponent), currency));
  const single = fc.constantFrom(
    [],
    [{ percent: 21 }],
    [{ percent: '5.5' }],
    [{ percent: 7, included: true }],
  );
  const several = fc.constantFrom(
    [{ percent: 21 }, { percent: 15, withheld: true }],
    [{ percent: 10 }, { percent: 2, compound: true }],
  );
  const line = some(
    {
      unitPrice: amount(0n, 9999n),
      quantity: fc.constantFrom(1, 2, 3, 3, 7, 12, 1000, '1.5', fraction(1, 3), 0, -2),
      taxes: fc.oneof({ arbitrary: single, weight: 6 }, several),
      discountable: fc.boolean(),
      discounts: one(fc.constant({ percent: '12.5' })),
      charges: one(some({ amount: amount(0n, 99n), perUnit: fc.boolean() }, ['amount'])),
    },
    ['unitPrice', 'quantity', 'taxes'],
  );
  const charge = fc.oneof(
    fc.record({ amount: amount(0n, 999n), taxes: single, discounts: one(fc.constant({ percent: 100 })) }),
    fc.record({ amount: amount(0n, 999n), taxedAsLines: fc.constant(true) }),
  );
  const coupon = fc.oneof(
    fc.record({ amount: amount(1n, 500n), stopAtZero: fc.constant(true) }),
    fc.record({ percent: fc.constant(10), compound: fc.boolean(), max: amount(1n, 900n) }),
  );
  return fc.record({
    currency: fc.constant(currency),
    lines: fc.array(line, { minLength: 1, maxLength: 4 }),
    charges: one(charge),
    discounts: one(coupon),
    pricesIncludeTax: fc.boolean(),
    taxRounding: fc.constantFrom('document', 'line', 'unit'),
    taxIncrement: rarely(fc.constant(1)),
    prepaid: rarely(amount(-100n, 3000n)),
    cashAdjustment: rarely(amount(-4n, 4n)),
  });
}

test.each(calculators)("seeded orders on $name pass each provider's sums", (on) => {
  const taken = { PayPal: 0, Stripe: 0, Mollie: 0 };
  const seed = 4217 + calculators.indexOf(on);
  for (const order of fc.sample(fc.oneof(orders(on.money, EUR), orders(on.money, JPY)), {
    seed,
    numRuns: 150,
  })) {
    let priced;
    try {
      priced = priceOrder(order);
    } catch (error) {
      // Some mixes contradict themselves. The counts below show that most do not.
      if (error instanceof MoneyError) continue;
      throw error;
    }
    for (const provider of checkAll(priced)) taken[provider]++;
  }
  expect(Math.min(...Object.values(taken))).toBeGreaterThan(40);
});

test('stored orders pass the sums as they are', () => {
  const { samples } = JSON.parse(
    readFileSync(new URL('../fixtures/orders-format-1.json', import.meta.url), 'utf8'),
  );
  const stored = samples.map(({ priced }) => priced);
  const inEther = stored.find(({ payable }) => payable.currency.code === 'ETH');
  expect(stored.filter((order) => order !== inEther).flatMap(checkAll)).toContain('Mollie');
  expect(() => toMollieLines(inEther)).toThrow('no decimals for "ETH"');
});

const eur = (text) => money(text, EUR);
const line = (price, quantity, ...percents) => ({
  unitPrice: eur(price),
  quantity,
  taxes: percents.map((percent) => ({ percent })),
});
const price = (lines, more) => priceOrder({ currency: EUR, lines, ...more });
const three = (currency, each, off, more) =>
  priceOrder({
    currency,
    lines: [
      {
        unitPrice: money(each, currency),
        quantity: 3,
        discounts: [{ amount: money(off, currency) }],
        ...more,
      },
    ],
  });
const payPal = (order) =>
  toPayPalPurchaseUnit(order).items.map((item) => `${item.quantity} × ${item.unit_amount.value}`);
const stripe = (order) =>
  toStripeLineItems(order).map((item) => `${item.quantity} × ${item.price_data.unit_amount}`);
const mollie = (order) =>
  toMollieLines(order).map(
    (item) =>
      `${item.type ?? 'line'} ${item.quantity} × ${item.unitPrice.value}, ${item.vatRate}% ${item.vatAmount.value}`,
  );

test("units split in the provider's step", () => {
  expect(payPal(three(HUF, '400', '200'))).toEqual(['1 × 334', '2 × 333']);
  expect(stripe(three(HUF, '400', '200'))).toEqual(['1 × 33334', '2 × 33333']);
  expect(stripe(three(ISK, '400', '200'))).toEqual(['1 × 33400', '2 × 33300']);
  expect(stripe(three(KWD, '4', '2'))).toEqual(['1 × 3340', '2 × 3330']);
});

test('forints that include tax go to PayPal at their gross', () => {
  const order = three(HUF, '400', '200', { taxes: [{ percent: 27, included: true }] });
  expect(payPal(order)).toEqual(['1 × 334', '2 × 333']);
  expect(toPayPalPurchaseUnit(order).amount.breakdown).toEqual({
    item_total: { currency_code: 'HUF', value: '1000' },
  });
});

test('fractional, zero and negative quantities', () => {
  const lines = [line('10', '1.5'), line('9', 0), line('2', fraction(4, 2)), line('0', '2.0')];
  expect(stripe(price(lines))).toEqual(['1 × 1500', '2 × 200', '2 × 0']);
  expect(mollie(price([line('20', 1), line('1', -2, 21)]))[1]).toBe('discount 2 × -1.21, 21.00% -0.42');
});

test('a withholding, a prepayment and a cash adjustment', () => {
  const taxes = [{ percent: 21 }, { percent: 19, withheld: true }];
  const order = price([{ ...line('138.75', 1), taxes }], { prepaid: eur('40'), cashIncrement: '0.05' });
  expect(mollie(order)).toEqual([
    'line 1 × 167.89, 21.00% 29.14',
    'discount 1 × -26.36, 0.00% 0.00',
    'store_credit 1 × -40.00, 0.00% 0.00',
    'surcharge 1 × 0.02, 0.00% 0.00',
  ]);
  expect(payPal(order)).toEqual(['1 × 138.75', '1 × 0.02']);
  expect(toPayPalPurchaseUnit(order).amount).toMatchObject({
    value: '101.55',
    breakdown: { discount: { value: '66.36' } },
  });
});

test('a charge that is taxed as the lines is a Mollie line for each rate', () => {
  const charges = [{ amount: eur('6'), taxedAsLines: true }];
  expect(
    mollie(price([line('10', 1, 7), line('20', 1, 19), line('30', 1)], { charges }))
      .slice(3)
      .toSorted(),
  ).toEqual([
    'surcharge 1 × 1.07, 7.00% 0.07',
    'surcharge 1 × 2.38, 19.00% 0.38',
    'surcharge 1 × 3.00, 0.00% 0.00',
  ]);
});

const tea = price([{ id: 'tea', ...line('5', 1) }]);
const described = (fields) => ({ describe: () => fields });

test('describe names an item and adds fields', () => {
  const options = described({ name: 'Tea', sku: 'T' });
  expect(toPayPalPurchaseUnit(tea, options).items).toMatchObject([{ name: 'Tea', sku: 'T' }]);
  expect(toStripeLineItems(tea, described({ images: ['a'] }))[0].price_data.product_data).toEqual({
    name: 'tea',
    images: ['a'],
  });
  expect(toMollieLines(tea, options)).toMatchObject([{ description: 'Tea', sku: 'T' }]);
  expect(toMollieLines(tea, described({ type: 'digital' }))).toMatchObject([
    { description: 'tea', type: 'digital' },
  ]);
});

test('an id that is a number reaches describe as it is, and is a name as text', () => {
  const order = price([
    { id: 41, ...line('5', 1) },
    { id: 42, ...line('5', 1) },
  ]);
  const names = new Map([[41, { name: 'Tea' }]]);
  const { items } = toPayPalPurchaseUnit(order, { describe: (id) => names.get(id) });
  expect(items.map(({ name }) => name)).toEqual(['Tea', '42']);
});

const many = (count) =>
  price(Array.from({ length: count }, () => ({ ...line('1', 2), discounts: [{ amount: eur('0.01') }] })));
const stackedFee = { id: 'fee', amount: eur('1'), taxes: [{ percent: 5 }, { percent: 7 }] };

test.each([
  [50, 50],
  [51, 49],
  [80, 20],
  [100, 0],
])("of %i uneven items, the first %i are split to fill Stripe's 100 lines", (count, split) => {
  expect(stripe(many(count))).toEqual([
    ...Array.from({ length: split }, () => ['1 × 100', '1 × 99']).flat(),
    ...Array.from({ length: count - split }, () => '1 × 199'),
  ]);
});

test('an item that divides evenly keeps its quantity in a full session', () => {
  const uneven = { ...line('1', 2), discounts: [{ amount: eur('0.01') }] };
  const order = price([...Array.from({ length: 99 }, () => uneven), line('3', 4)]);
  expect(stripe(order).slice(98)).toEqual(['1 × 199', '4 × 300']);
});

test('Mollie takes a sku of 64 characters, and a tip has the default type', () => {
  expect(toMollieLines(tea, described({ sku: 'x'.repeat(64) }))[0].sku).toHaveLength(64);
  const order = price([line('5', 1)], { charges: [{ amount: eur('1') }] });
  for (const type of ['tip', null]) {
    expect(toMollieLines(order, described({ type })).map((each) => each.type)).toEqual([
      undefined,
      'surcharge',
    ]);
  }
});

const wide = (...prices) => {
  const big = calculators.find(({ name }) => name === 'bigint').money;
  return price(prices.map((text) => ({ unitPrice: big(text, EUR), quantity: 1 })));
};

test("an order may come to PayPal's greatest value", () => {
  expect(toPayPalPurchaseUnit(wide('999999999999999.98', '0.01')).amount.value).toBe('999999999999999.99');
});

test.each([
  ['LIMIT_EXCEEDED', /needs 101/, () => stripe(many(101))],
  ['LIMIT_EXCEEDED', /"tea".*sku.*64/, () => toMollieLines(tea, described({ sku: 'x'.repeat(65) }))],
  ['LIMIT_EXCEEDED', /greatest value/, () => payPal(wide('999999999999999.99', '0.01'))],
  ...[payPal, stripe, mollie].map((write) => [
    'INVALID_ARGUMENT',
    /-5.00. The buyer is owed/,
    () => write(price([line('5', -1)])),
  ]),
  ['INVALID_ARGUMENT', /without a payment/, () => stripe(price([line('5', 1)], { prepaid: eur('5') }))],
  ['INVALID_ARGUMENT', /"prepaid": Stripe/, () => stripe(price([line('5', 1)], { prepaid: eur('1') }))],
  [
    'INVALID_ARGUMENT',
    /"cashAdjustment": Stripe/,
    () => stripe(price([line('5.01', 1)], { cashIncrement: '0.05' })),
  ],
  ['INVALID_ARGUMENT', /"line-1": Mollie.*Send priced.payable/, () => mollie(price([line('5', 1, 5, 7)]))],
  ['INVALID_ARGUMENT', /"fee": Mollie/, () => mollie(price([line('5', 1)], { charges: [stackedFee] }))],
  ['INVALID_ARGUMENT', /above zero/, () => payPal(price([line('0', 1)]))],
  ['INVALID_ARGUMENT', /parts come to/, () => payPal({ ...tea, payable: eur('4') })],
  ['ROUNDING_REQUIRED', /"line-1": PayPal takes steps of 1,/, () => payPal(three(HUF, '400', '0.50'))],
  ['ROUNDING_REQUIRED', /steps of 0.01/, () => stripe(three(KWD, '4', '0.001'))],
  ['LIMIT_EXCEEDED', /quantity/, () => payPal(price([line('0.01', 1e10)]))],
  ['LIMIT_EXCEEDED', /"tea".*127/, () => toPayPalPurchaseUnit(tea, described({ name: 'x'.repeat(128) }))],
  ['INVALID_ARGUMENT', /"tax"/, () => toPayPalPurchaseUnit(tea, described({ tax: {} }))],
  ['INVALID_ARGUMENT', /"discountAmount"/, () => toMollieLines(tea, described({ discountAmount: {} }))],
  ['INVALID_ARGUMENT', /blank/, () => toStripeLineItems(tea, described({ name: '' }))],
  ['INVALID_ARGUMENT', /promise/, () => toStripeLineItems(tea, described(Promise.resolve({})))],
])('refuses with %s: %s', (code, message, call) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
