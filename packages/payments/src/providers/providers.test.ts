import { equal } from '@exactmoney/core';
import { getCurrency } from '@exactmoney/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import {
  abs,
  amounts,
  check,
  decimalText,
  MODES,
  roundFraction,
  SAFE,
  ten,
} from '../../../../tests/support/oracle.js';
import { large, outcome, table } from '../../../../tests/support/table.js';
import * as payments from '../index.js';

const { fromAdyen, fromGoogleMoney, fromPayPal, fromSquare, fromStripe } = payments;
const { toAdyen, toGoogleMoney, toPayPal, toSquare, toStripe } = payments;
const { money } = calculators.find(({ name }) => name === 'bigint');

const reading = (read) =>
  function (input) {
    return this.money(read(input));
  };

table('toStripe', toStripe, [
  ['USD 19.99', { amount: 1999, currency: 'usd' }],
  ['USD -19.9900', { amount: -1999, currency: 'usd' }],
  ['JPY 80', { amount: 80, currency: 'jpy' }],
  ['MGA 500.00', { amount: 500, currency: 'mga' }],
  ['MGA 500.20', 'ROUNDING_REQUIRED'],
  ['ISK 5', { amount: 500, currency: 'isk' }],
  ['ISK 5.5', 'ROUNDING_REQUIRED'],
  ['UGX 5', { amount: 500, currency: 'ugx' }],
  ['KWD 5.120', { amount: 5120, currency: 'kwd' }],
  ['KWD 5.124', 'ROUNDING_REQUIRED'],
  // Rounding to fils first would give 5.125, and then 5130.
  ['KWD 5.1246', { rounding: 'halfExpand' }, { amount: 5120, currency: 'kwd' }],
  ['HUF 10.45', { amount: 1045, currency: 'huf' }],
  ['HUF 10.45', { payout: true }, 'ROUNDING_REQUIRED'],
  ['TWD 800.45', { payout: true, rounding: 'floor' }, { amount: 80000, currency: 'twd' }],
  ['USD 10.45', { payout: true }, { amount: 1045, currency: 'usd' }],
  ['USD -0.001', { rounding: 'trunc' }, { amount: 0, currency: 'usd' }],
  ['USD 90071992547409.91', { amount: 9007199254740991, currency: 'usd' }],
  ['ISK 90071992547410', 'OVERFLOW'],
  ['USD 1.00', { payout: 'yes' }, 'INVALID_ARGUMENT'],
]);

table('toAdyen', toAdyen, [
  ['USD 19.99', { value: 1999, currency: 'USD' }],
  ['CLP 500', { value: 50000, currency: 'CLP' }],
  ['CVE 12.00', { value: 12, currency: 'CVE' }],
  ['IDR 15000.50', 'ROUNDING_REQUIRED'],
  ['CLP -90071992547410', 'OVERFLOW'],
]);

table('toPayPal', toPayPal, [
  ['USD 19.9', { currency_code: 'USD', value: '19.90' }],
  ['HUF 1500.00', { currency_code: 'HUF', value: '1500' }],
  ['TWD 10.50', 'ROUNDING_REQUIRED'],
  ['USD -0.004', { rounding: 'halfEven' }, { currency_code: 'USD', value: '0.00' }],
]);

table('toSquare', toSquare, [
  ['USD 19.99', { amount: 1999n, currency: 'USD' }],
  ['USD 9007199254740991', { amount: 900719925474099100n, currency: 'USD' }],
  ['USD 0.125', 'ROUNDING_REQUIRED'],
]);

table('toGoogleMoney', toGoogleMoney, [
  ['USD -1.75', { currencyCode: 'USD', units: '-1', nanos: -750000000 }],
  ['USD -0.75', { currencyCode: 'USD', units: '0', nanos: -750000000 }],
  ['USD -2.00', { currencyCode: 'USD', units: '-2', nanos: 0 }],
  ['USD 0.9999999999', 'ROUNDING_REQUIRED'],
  ['USD 0.9999999999', { rounding: 'ceil' }, { currencyCode: 'USD', units: '1', nanos: 0 }],
  ['BTC 0.00000001', { currencyCode: 'BTC', units: '0', nanos: 10 }],
  ['LSD 300@1', { currencyCode: 'LSD', units: '1', nanos: 250000000 }],
  ['LSD 1@1', 'ROUNDING_REQUIRED'],
]);

table('fromStripe', reading(fromStripe), [
  [{ id: 'ch_1', amount: 500, currency: 'jpy' }, 'JPY 500'],
  [{ amount: 500, currency: 'mga' }, 'MGA 500.00'],
  [{ amount: 500, currency: 'ugx' }, 'UGX 5'],
  [{ amount: 550, currency: 'isk' }, 'ISK 5.5'],
  [{ amount: -5124, currency: 'kwd' }, 'KWD -5.124'],
  [{ amount: -0, currency: 'usd' }, 'USD 0.00'],
  [{ amount: 1, currency: 'usdc' }, 'UNKNOWN_CURRENCY'],
  [{ amount: null, amount_decimal: '0.25', currency: 'usd' }, 'USD 0.0025'],
  [{ amount: null, amount_decimal: '1999.000000000000', currency: 'usd' }, 'USD 19.99'],
  [{ amount: null, amount_decimal: '0.000000000001', currency: 'usd' }, 'USD 0.00000000000001'],
  [{ amount: null, amount_decimal: '550.5', currency: 'isk' }, 'ISK 5.505'],
  [{ amount_decimal: '-0.5', currency: 'jpy' }, 'JPY -0.5'],
  [{ amount: 0, amount_decimal: 'not read', currency: 'usd' }, 'USD 0.00'],
]);

table('fromAdyen', reading(fromAdyen), [
  [{ value: 50050, currency: 'CLP' }, 'CLP 500.5'],
  [{ value: 15000, currency: 'IDR' }, 'IDR 15000.00'],
  [{ value: 1, currency: 'constructor' }, 'UNKNOWN_CURRENCY'],
]);

table('fromPayPal', reading(fromPayPal), [
  [{ currency_code: 'USD', value: '19.9', breakdown: {} }, 'USD 19.90'],
  [{ currencyCode: 'JPY', value: '80.00' }, 'JPY 80'],
  [{ currency_code: 'JPY', currencyCode: null, value: '80' }, 'JPY 80'],
  [{ currency_code: null, currencyCode: 'JPY', value: '80' }, 'JPY 80'],
  [{ currency_code: 'USD', value: '-.125' }, 'USD -0.125'],
  [{ currency_code: 'USD', value: '1'.repeat(10_001) }, 'LIMIT_EXCEEDED'],
  [{ currency_code: 'ABC', value: '1' }, 'UNKNOWN_CURRENCY'],
]);

table('fromSquare', reading(fromSquare), [
  [{ amount: 1999, currency: 'USD' }, 'USD 19.99'],
  [{ amount: 2n ** 63n - 1n, currency: 'USD' }, large('USD 92233720368547758.07')],
  [{ amount: 1n, currency: 'BTC' }, 'UNKNOWN_CURRENCY'],
]);

table('fromGoogleMoney', reading(fromGoogleMoney), [
  [{ currencyCode: 'USD', units: '-1', nanos: -750000000 }, 'USD -1.75'],
  [{ currencyCode: 'USD', nanos: -1 }, 'USD -0.000000001'],
  [{ currencyCode: 'USD', units: 3 }, 'USD 3.00'],
  [{ currency_code: 'JPY', units: 9007199254740991n }, 'JPY 9007199254740991'],
  [{ currencyCode: 'USD' }, 'USD 0.00'],
]);

test.each([
  [fromStripe, { amount: 19.99, currency: 'usd' }, 'amount'],
  [fromStripe, { amount: 2 ** 53, currency: 'usd' }, 'amount'],
  [fromStripe, { amount: null, currency: 'usd' }, 'amount'],
  [fromStripe, { amount: null, amount_decimal: null, currency: 'usd' }, 'amount'],
  ...[0.25, Object(0.25), '', '1,5', {}, ['1']].map((amount_decimal) => [
    fromStripe,
    { amount: null, amount_decimal, currency: 'usd' },
    'amount_decimal',
  ]),
  [fromStripe, { amount: 1, currency: null }, 'currency'],
  [fromStripe, null, 'An amount from Stripe'],
  [fromAdyen, { amount: 1, currency: 'USD' }, 'value'],
  [fromAdyen, { value: '1.00', currency: 'USD' }, 'value'],
  [fromSquare, { currency: 'USD' }, 'amount'],
  [fromSquare, undefined, 'An amount from Square'],
  [fromPayPal, { value: '1' }, 'currency_code'],
  [fromPayPal, { currency_code: 'USD', currencyCode: 'EUR', value: '1' }, 'currencyCode'],
  ...[19.99, '1e3', '1,00', '', '1.', ' 1', null].map((value) => [
    fromPayPal,
    { currency_code: 'USD', value },
    'value',
  ]),
  [fromGoogleMoney, { units: '1' }, 'currencyCode'],
  ...[1.5, null, '', 2n ** 63n, {}].map((units) => [
    fromGoogleMoney,
    { currencyCode: 'USD', units },
    'units',
  ]),
  ...[0.5, null, 1e9, -1].map((nanos) => [
    fromGoogleMoney,
    { currencyCode: 'USD', units: 1, nanos },
    'nanos',
  ]),
  [fromGoogleMoney, { currencyCode: 'USD', units: -1, nanos: 1 }, 'nanos'],
  [fromGoogleMoney, { currencyCode: 'USD', nanos: -1e9 }, 'nanos'],
])('%o refuses %o, naming %s', (read, input, field) => {
  const message = expect.stringMatching(`^${field as string} must be`);
  expect(() => read(input)).toThrow(expect.objectContaining({ code: 'INVALID_SNAPSHOT', message }));
});

test.each([
  [toSquare, '92233720368547758.07', { amount: 2n ** 63n - 1n, currency: 'USD' }],
  [toSquare, '-92233720368547758.08', { amount: -(2n ** 63n), currency: 'USD' }],
  [toSquare, '92233720368547758.08', 'OVERFLOW'],
  [toGoogleMoney, '9223372036854775807', { currencyCode: 'USD', units: '9223372036854775807', nanos: 0 }],
  [toGoogleMoney, '9223372036854775808', 'OVERFLOW'],
  [toGoogleMoney, '-9223372036854775809', 'OVERFLOW'],
])('%o at the end of an int64: %s', (write, text, expected) => {
  const a = money(text, getCurrency('USD'));
  expect(outcome(() => write(a))).toEqual(expected);
});

test.each([
  ['USD', '999999999999999.99', '1000000000000000.00'],
  ['USD', '-999999999999999.99', '-1000000000000000.00'],
  ['JPY', '999999999999999', '1000000000000000'],
  ['KWD', '999999999999999.990', '999999999999999.991'],
])('PayPal takes %s %s, and not %s', (code, value, past) => {
  expect(toPayPal(money(value, getCurrency(code))).value).toBe(value);
  expect(outcome(() => toPayPal(money(past, getCurrency(code))))).toBe('LIMIT_EXCEEDED');
});

test.each(['GBp', 'ZAc', 'USd', 'CNh'])('%s is not taken for a major unit', (code) => {
  const a = money('4082', { code, base: 10, exponent: 0 });
  const calls = [
    ...[toStripe, toAdyen, toPayPal, toSquare].map((write) => () => write(a)),
    () => fromStripe({ amount: 4082, currency: code }),
    () => fromAdyen({ value: 4082, currency: code }),
    () => fromSquare({ amount: 4082, currency: code }),
    () => fromPayPal({ value: '4082', currency_code: code }),
    () => fromGoogleMoney({ units: 4082, currencyCode: code }),
  ];
  const refusal = { code: 'UNKNOWN_CURRENCY', message: expect.stringContaining('pence') };
  for (const call of calls) expect(call).toThrow(expect.objectContaining(refusal));
});

test.each([fromStripe, fromSquare])('%o does not advise reading cents as major units', (read) => {
  expect(() => read({ amount: 1999.5, currency: 'USD' })).toThrow(/digits, as the provider sent it/);
});

test('an error shows the amount and the step', () => {
  expect(() => toStripe(money('5.124', getCurrency('KWD')))).toThrow(
    "Stripe takes steps of 0.01, so KWD 5.124 needs rounding. Pass { rounding: 'halfExpand' }.",
  );
  expect(() => toStripe(money('0.004', getCurrency('KWD')))).toThrow(/is less. Add it to other amounts/);
});

test.each([toStripe, toAdyen, toPayPal, toSquare, toGoogleMoney])('%o checks its arguments', (write) => {
  const a = money('1', getCurrency('USD'));
  for (const args of [[a.toJSON()], [null], [a, 2], [a, { scale: 0 }], [a, { rounding: 'up' }]]) {
    expect(outcome(() => write(...args))).toBe('INVALID_ARGUMENT');
  }
});

test.each([toStripe, toAdyen, toPayPal, toSquare])('%o guesses no decimals', (write) => {
  for (const code of ['ETH', 'USDC', 'XAU', 'XXX', 'PTS']) {
    expect(outcome(() => write(money('1', { code, base: 10, exponent: 2 })))).toBe('UNKNOWN_CURRENCY');
  }
});

// A code's decimals that may differ from zero, and the decimals in the field where those are more.
const ISO = {
  USD: [2],
  JPY: [0],
  CLF: [4],
  IQD: [3],
  MGA: [2],
  HUF: [2],
  TWD: [2],
  IDR: [2],
  CVE: [2],
  CLP: [0],
};
const DINARS = ['BHD', 'JOD', 'KWD', 'OMR', 'TND'];
const each = (codes, decimals) => Object.fromEntries(codes.map((code) => [code, decimals]));
const PLAIN = { ...ISO, ...each(DINARS, [3]), ISK: [0], UGX: [0] };
const safe = (value, shape) => (abs(value) > SAFE ? 'OVERFLOW' : shape);

const PROVIDERS = [
  [
    toStripe,
    fromStripe,
    { ...PLAIN, ...each(DINARS, [2, 3]), MGA: [0], ISK: [0, 2], UGX: [0, 2] },
    (n, code) => safe(n, { amount: Number(n), currency: code.toLowerCase() }),
  ],
  [
    toAdyen,
    fromAdyen,
    { ...PLAIN, CLP: [2], ISK: [2], CVE: [0], IDR: [0] },
    (n, currency) => safe(n, { value: Number(n), currency }),
  ],
  [
    toPayPal,
    fromPayPal,
    { ...PLAIN, HUF: [0], TWD: [0] },
    (n, code, sent) =>
      abs(n) * 100n > 99999999999999999n * ten(sent)
        ? 'LIMIT_EXCEEDED'
        : { currency_code: code, value: decimalText(n, sent) },
  ],
  [
    toSquare,
    fromSquare,
    PLAIN,
    (amount, currency) => (abs(amount) >= 2n ** 63n ? 'OVERFLOW' : { amount, currency }),
  ],
  [
    toGoogleMoney,
    fromGoogleMoney,
    each(Object.keys(PLAIN), [9]),
    (n, currencyCode) => ({ currencyCode, units: String(n / ten(9)), nanos: Number(n % ten(9)) }),
  ],
];

describe.each(calculators)('on $name, whatever the base and exponent of the currency object', (context) => {
  test.each(PROVIDERS)('%o sends the value, and reads it back', (write, read, decimals, shape) => {
    const given = fc.record({
      amount: amounts,
      code: fc.constantFrom(...Object.keys(decimals)),
      base: fc.constantFrom(10, 10, 5, 240),
      exponent: fc.nat(3),
      scale: fc.nat(12),
      rounding: fc.constantFrom(undefined, undefined, undefined, ...MODES),
    });
    const property = fc.property(given, ({ amount, code, base, exponent, scale, rounding }) => {
      const a = context.money({ amount, currency: { code, base, exponent }, scale });
      const [used, sent = used] = decimals[code];
      const [top, bottom] = [amount * ten(used), BigInt(base) ** BigInt(scale)];
      const steps = roundFraction(top, bottom, rounding ?? 'trunc');
      const refused = !rounding && top % bottom !== 0n;
      const expected = refused ? 'ROUNDING_REQUIRED' : shape(steps * ten(sent - used), code, sent);
      expect(outcome(() => write(a, { rounding }))).toEqual(expected);
      if (typeof expected === 'string') return;
      const value = money({ amount: steps, currency: getCurrency(code), scale: used });
      expect(equal(money(read(expected)), value)).toBe(true);
    });
    check(property, 500);
  });
});

test("an amount in another API's shape is not taken for Google's zero", () => {
  expect(() => fromGoogleMoney({ currencyCode: 'USD', value: '19.99' })).toThrow(
    expect.objectContaining({
      code: 'INVALID_SNAPSHOT',
      message: expect.stringMatching(/^"value" is not read.*Use the reader of/),
    }),
  );
});
