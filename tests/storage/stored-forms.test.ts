import { readFileSync } from 'node:fs';
import { ETH, EUR, USD } from '@exactmoney/currencies';
import { decimal } from '@exactmoney/decimal';
import {
  fromColumns,
  fromDecimalColumn,
  fromJson,
  fromMongo,
  moneyJsonSchema,
  moneySchema,
  toColumns,
  toMongo,
} from '@exactmoney/snapshot';
import { Decimal } from '@prisma/client-runtime-utils';
import Ajv from 'ajv';
import Big from 'big.js';
import { Decimal128, deserialize, Double, EJSON, Long, serialize } from 'bson';
import { dinero } from 'dinero.js';
import { MGA } from 'dinero.js/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { large, outcome, table } from '../support/table.js';

const { samples } = JSON.parse(readFileSync(new URL('../fixtures/format-1.json', import.meta.url), 'utf8'));
const { money } = calculators[1];
const conforms = new Ajv({ strict: true }).compile(moneyJsonSchema);

describe.each(samples)('format 1: $code $value', ({ code, value, json, columns, mongo }) => {
  test('opens', () => {
    const read = [fromJson(json), JSON.parse(json), fromColumns(columns, { prefix: 'price_' })];
    if (mongo) read.push(fromMongo(EJSON.deserialize(mongo)), fromMongo(mongo));
    for (const snapshot of read)
      expect([snapshot.currency.code, String(money(snapshot))]).toEqual([code, value]);
  });

  test('is what is written today', () => {
    const a = money(fromJson(json));
    expect(JSON.stringify(a)).toBe(json);
    expect(toColumns(a, { prefix: 'price_' })).toStrictEqual(columns);
    expect(outcome(() => EJSON.serialize(toMongo(a, { Decimal128 })))).toEqual(mongo ?? 'OVERFLOW');
    expect(conforms(JSON.parse(json))).toBe(true);
  });
});

test("Dinero's own snapshots open unchanged", () => {
  const opened = [
    { amount: 19995, currency: USD, scale: 3 },
    { amount: 7, currency: MGA },
    { amount: 267, currency: { code: 'GBP', base: [20, 12], exponent: 1 } },
  ].map((options) => String(money(fromJson(JSON.stringify(dinero(options))))));
  expect(opened).toEqual(['19.995', '1.4', '1.1125']);
});

test("Prisma's decimal object is read, exponents included", () => {
  const read = (text) => String(money(fromDecimalColumn(new Decimal(text), USD)));
  expect(['19.90', '0.00000001', '1000000000000000000000'].map(read)).toEqual([
    '19.90',
    '0.00000001',
    '1000000000000000000000.00',
  ]);
  expect(outcome(() => read('NaN'))).toBe('INVALID_SNAPSHOT');
});

test('an object that is not known to print its value is refused', () => {
  class Unscaled extends Uint32Array {
    toString = () => '1999';
  }
  for (const value of [new Unscaled(4), { toString: () => '1999' }, money('19.99', USD)]) {
    expect(outcome(() => fromDecimalColumn(value, USD))).toBe('INVALID_SNAPSHOT');
  }
  const known = [new Big('19'), Long.fromInt(19), Buffer.from('19'), decimal('19'), 19n];
  expect(known.map((value) => fromDecimalColumn(value, USD).amount)).toEqual(known.map(() => '1900'));
});

describe('through the bson serializer', () => {
  const stored = (document, options) => deserialize(serialize(document), options);

  table(
    'written by one calculator and read by another',
    (a) => calculators[2].money(fromMongo(stored(toMongo(a, { Decimal128 })))),
    [
      ...[
        'USD -19.99',
        'USD 0.00',
        'JPY 500',
        'KWD 1.234',
        'USD 1.23400',
        'ETH 0.000000000000000001',
        'MGA5 7@1',
      ].map((cell) => [cell, cell]),
      ['USD 1@50', `USD 0.${'0'.repeat(49)}1`],
      ['USD 1@7000', 'OVERFLOW'],
      ['LSD 1@1', 'ROUNDING_REQUIRED'],
    ],
  );

  table(
    'past int64',
    function (amount) {
      return this.money(fromMongo(stored(toMongo(money({ amount, currency: ETH }), { Decimal128 }))));
    },
    [
      [2n ** 63n, large('ETH 9.223372036854775808')],
      [1n - 10n ** 34n, large('ETH -9999999999999999.999999999999999999')],
      [10n ** 34n + 1n, 'OVERFLOW'],
      [2n ** 256n - 1n, 'OVERFLOW'],
    ],
  );

  table(
    'money as it is',
    function (amount) {
      return this.money(stored({ price: this.money({ amount, currency: ETH }) }).price);
    },
    [
      [1999, 'ETH 0.000000000000001999'],
      [2n ** 63n - 1n, large('ETH 9.223372036854775807')],
      [2n ** 63n, large('ETH 9.223372036854775808')],
      [20n * 10n ** 18n, large('ETH 20.000000000000000000')],
      [-10n * 10n ** 18n, large('ETH -10.000000000000000000')],
    ],
  );

  test('an amount that fits an int64 has the bytes of its three fields', () => {
    for (const price of [calculators[0].money('19.99', USD), money('-9.223372036854775808', ETH)]) {
      expect(serialize({ price })).toEqual(serialize({ price: { ...price } }));
    }
  });

  test('a decimal comes back whole too', () => {
    const text = '20.000000000000000001';
    expect(String(decimal(stored({ rate: decimal(text) }).rate))).toBe(text);
  });

  test('a double, NaN and minor units are not taken for the amount', () => {
    const rest = { currency: 'USD', exponent: 2 };
    for (const amount of [19.99, new Double(20), Decimal128.fromString('NaN'), null]) {
      expect(outcome(() => fromMongo(stored({ amount, ...rest }, { promoteValues: false })))).toBe(
        'INVALID_SNAPSHOT',
      );
    }
    expect(outcome(() => fromMongo(toColumns(money('19', USD))))).toBe('INVALID_SNAPSHOT');
    expect(outcome(() => fromColumns(toMongo(money('19', USD), { Decimal128 }), { scale: 'exponent' }))).toBe(
      'INVALID_SNAPSHOT',
    );
  });

  table(
    'a null field is absent, unless the amount may then be in minor units',
    function (amount, fields, options) {
      const document = { amount: Decimal128.fromString(amount), currency: 'USD', exponent: 2, ...fields };
      return this.money(fromMongo(stored(document), options));
    },
    [
      ['19.99', { scale: null, base: null }, undefined, 'USD 19.99'],
      ['20.00', { scale: null, exponent: null }, { currency: USD }, 'USD 20.00'],
      ['500', { scale: null, currency: 'JPY', exponent: 0 }, undefined, 'JPY 500'],
      ['0', { scale: null }, undefined, 'USD 0.00'],
      ['1999', { scale: null }, undefined, 'INVALID_SNAPSHOT'],
      ['19.99', { scale: 0 }, undefined, 'INVALID_SNAPSHOT'],
      ['19.99', { exponent: null }, undefined, 'INVALID_SNAPSHOT'],
    ],
  );

  test('JSON with a null scale is refused', () => {
    expect(outcome(() => fromJson({ amount: '1999', currency: USD, scale: null }))).toBe('INVALID_SNAPSHOT');
  });

  test('columns read a Long', () => {
    const row = stored({
      amount: Long.fromString('9007199254740993'),
      currency: 'USD',
      exponent: 2,
      scale: 2,
    });
    expect(fromColumns(row).amount).toBe('9007199254740993');
  });
});

describe('validation', () => {
  const valid = { amount: '1999', currency: { ...USD }, scale: 2 };
  const { validate } = moneySchema({ money: calculators[0].money, currency: [USD, EUR] })['~standard'];

  test('the largest bases that the JSON Schema admits can be read', () => {
    const { anyOf } = moneyJsonSchema.properties.currency.properties.base;
    for (const { maximum, maxItems, items } of anyOf) {
      const value = { ...valid, currency: { ...USD, base: maximum ?? Array(maxItems).fill(items.maximum) } };
      expect([conforms(value), fromJson(value).amount]).toEqual([true, '1999']);
    }
  });

  test('the Standard JSON Schema admits just the currencies that the validator does', () => {
    const sterling = { code: 'GBP', base: [20, 12], exponent: 1 };
    const standard = moneySchema({ money, currency: [USD, sterling] })['~standard'];
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0']) {
      const admits = new Ajv({ strict: true }).compile(standard.jsonSchema.input({ target }));
      const currencies = [USD, sterling, EUR, { ...USD, exponent: 3 }, { ...sterling, base: [12, 20] }];
      expect(currencies.map((currency) => admits({ ...valid, currency }))).toEqual([
        true,
        true,
        false,
        false,
        false,
      ]);
      expect(moneySchema({ money })['~standard'].jsonSchema.output({ target })).toEqual(moneyJsonSchema);
    }
    expect(outcome(() => standard.jsonSchema.input({ target: 'draft-99' }))).toBe('INVALID_ARGUMENT');
  });

  test('gives money', () => {
    expect(validate(valid)).toStrictEqual({ value: calculators[0].money('19.99', USD) });
  });

  test.each([
    [null, []],
    ['19.99', []],
    [{ ...valid, amount: '19.99' }, ['amount']],
    [{ ...valid, scale: undefined }, ['scale']],
    [{ ...valid, scale: 1e9 }, ['scale']],
    [{ ...valid, currency: 'USD' }, ['currency']],
    [{ ...valid, currency: { ...USD, base: 1 } }, ['currency', 'base']],
    ...[2 ** 53, 1e21, [2 ** 27, 2 ** 27], [9742, 9742, 9742, 9742], Array(53).fill(2)].map((base) => [
      { ...valid, currency: { ...USD, base } },
      ['currency', 'base'],
    ]),
  ])('both schemas refuse %j', (value, path) => {
    expect(validate(value).issues).toEqual([{ message: expect.any(String), path }]);
    expect(conforms(value)).toBe(false);
  });

  test.each([
    [{ ...valid, currency: ETH }, ['currency'], /one of USD, EUR/],
    [{ ...valid, currency: { ...USD, exponent: 0 } }, ['currency'], /"exponent":2/],
    [{ ...valid, amount: '9007199254740993' }, ['amount'], /too large/],
  ])('the Standard Schema refuses %j', (value, path, message) => {
    expect(validate(value).issues).toEqual([{ message: expect.stringMatching(message), path }]);
  });
});
