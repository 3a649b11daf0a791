import { zodResolver } from '@hookform/resolvers/zod';
import Ajv from 'ajv';
import * as number from 'exactmoney';
import * as bigint from 'exactmoney/bigint';
import { defineToken, EUR, getCurrency, JPY, KWD, USD } from 'exactmoney/currencies';
import { moneySchema } from 'exactmoney/storage';
import { moneyCodec } from 'exactmoney/zod';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const { money } = number;
const OLD = { code: 'GBP', base: [20, 12], exponent: 1 };
const COIN = defineToken({ chainId: 1, address: `0x${'Ab'.repeat(20)}`, symbol: 'COIN', decimals: 18 });
const sent = (amount, currency = 'USD', further = {}) => ({ amount, currency, ...further });
const snapshot = (amount, scale, currency = USD) => ({ amount, currency, scale });
const minor = { form: 'minor' };
const snapshots = { form: 'snapshot' };
const table = { USD };

const readers = {
  moneySchema: (options) => moneySchema({ money, ...options })['~standard'],
  moneyCodec: (options) => moneyCodec(options)['~standard'],
};

describe.each(Object.entries(readers))('%s', (_, readerOf) => {
  const make = (options) => readerOf({ currency: USD, form: 'decimal', ...options });

  test.each([
    [{}, sent('19.9'), '19.90'],
    [{}, sent(`19.99${'0'.repeat(500)}`), '19.99'],
    [{}, sent('-0'), '0.00'],
    [{}, JSON.parse('{"amount":"1","currency":"USD","__proto__":{"scale":9},"note":1}'), '1.00'],
    [{ scale: 4 }, sent('1.23400'), '1.234'],
    [{ scale: 0 }, sent('19.00'), '19.00'],
    [{ min: '5', max: money('5', USD) }, sent('5'), '5.00'],
    [{ min: snapshot('5', 0) }, sent('5'), '5.00'],
    [{ max: '5000' }, sent('-9000000000'), '-9000000000.00'],
    [{ max: '0' }, sent('-20'), '-20.00'],
    [{ currency: [USD, JPY], min: '0.01' }, sent('1', 'JPY'), '1'],
    [{ currency: OLD, min: '0.001' }, sent('1.05', 'GBP'), '1.05'],
    [{ currency: COIN, money: bigint.money, max: '1' }, sent('-99.5', COIN.code), '-99.500000000000000000'],
    [{ ...minor, currency: getCurrency }, sent(1999, 'KWD'), '1.999'],
    [minor, sent(1999, 'USD', { scale: 2, precision: 2 }), '19.99'],
    [{ ...snapshots, scale: 'exponent' }, snapshot(`1999${'0'.repeat(30)}`, 32), '19.99'],
    [{ ...snapshots, currency: getCurrency }, snapshot('5', 0, JPY), '5'],
  ])('reads %#', (options, value, text) => {
    expect(String(make(options).validate(value).value)).toBe(text);
  });

  test.each([
    [{}, undefined, '', /an object/],
    [{}, JSON.parse('{"__proto__":{"amount":"1","currency":"USD"}}'), 'currency', /missing/],
    ...[19.99, '1e3', '1e999999999', '+1', '.5', '1,000', ' 1', '', '٣'].map((each) => [
      {},
      sent(each),
      'amount',
      /a decimal/,
    ]),
    ...['1999', 19.99, 2 ** 53, 1e308, null].map((each) => [minor, sent(each), 'amount', /whole number/]),
    [{}, sent('9'.repeat(1e6)), 'amount', /too many digits/],
    [{ money: bigint.money }, sent('9'.repeat(10_000)), 'amount', /too many digits/],
    [{}, sent('90071992547409.92'), 'amount', /too large/],
    [{}, sent('0.06999999999999999'), 'amount', /at most 2 decimals/],
    [{ scale: 0 }, sent('1.50'), 'amount', /no decimals/],
    [{ ...minor, scale: 1 }, sent(155), 'amount', /at most 1 decimal,/],
    [{ min: '0' }, sent('-0.01'), 'amount', /at least 0,/],
    [{ max: '5000' }, sent('9'.repeat(30)), 'amount', /at most 5000/],
    [{ max: '5000' }, sent('-9100000000'), 'amount', /below zero/],
    [{ currency: [USD, JPY], min: '0.01' }, sent('0', 'JPY'), 'amount', /at least 0.01/],
    [{ currency: OLD }, sent('1.01', 'GBP'), 'amount', /at most 1/],
    [{ currency: { ...OLD, base: 3 } }, sent('1.5', 'GBP'), 'amount', /exact in/],
    [{ currency: getCurrency }, sent('1', 'usd'), 'currency', /written "USD"/],
    [{ currency: getCurrency }, sent('1', 'ZZZ'), 'currency', /supported/],
    ...['EUR', '__proto__', 'constructor'].map((code) => [
      { currency: (key) => table[key] },
      sent('1', code),
      'currency',
      /supported/,
    ]),
    [{ currency: () => JSON.parse('') }, sent('1'), 'currency', /supported/],
    [{ currency: () => EUR }, sent('1'), 'currency', /supported/],
    [{ currency: COIN }, sent('1', 'COIN'), 'currency', /COIN@1/],
    [minor, sent(1999, 'USD', { scale: 3 }), 'scale', /not read/],
    [{}, sent('1999', 'USD', { decimals: 2 }), 'decimals', /not read/],
    [snapshots, snapshot(19.99, 2), 'amount', /minor units/],
    [snapshots, snapshot(2 ** 60, 2), 'amount', /minor units/],
    [snapshots, snapshot('1', 2, 'USD'), 'currency', /an object/],
    [snapshots, snapshot('1', 1e9), 'scale', /10000/],
    [
      { ...snapshots, currency: getCurrency },
      snapshot('1', 0, { ...USD, exponent: 0 }),
      'currency',
      /"exponent":2/,
    ],
  ])('refuses %#', (options, value, path, message) => {
    const { issues } = make(options).validate(value);
    expect(issues).toMatchObject([{ path: path ? [path] : [], message: expect.stringMatching(message) }]);
    expect(issues[0].message).toMatch(/^.{1,200}$/);
    expect(issues[0].message).not.toMatch(/exactmoney|\w\(|[a-z][A-Z]|calculator/);
  });

  test.each([
    [{ form: 'cents' }, /^form/],
    [{ currency: undefined }, /^currency must be given with form/],
    [{ currency: [] }, /^currency/],
    [{ currency: [USD, { ...USD, exponent: 3 }] }, /two definitions/],
    [{ min: 0 }, /^min/],
    [{ min: '' }, /^min/],
    [{ max: null }, /^max/],
    [{ max: { amount: 5, currency: USD } }, /^max/],
    [{ min: '1.001', max: '1' }, /^min.*above max/],
    [{ min: money('2', USD), max: '1.999' }, /^min.*above max/],
    [{ max: money('1', EUR) }, /^max is in/],
    [{ currency: [USD, EUR], max: money('1', USD) }, /^max is in/],
    [{ currency: getCurrency, min: money('1', USD) }, /^min is in/],
    [{ scale: -1 }, /^scale/],
    [{ maximum: '1' }, /maximum/],
  ])('throws for the options %j', (options, message) => {
    expect(() => make(options)).toThrow(message);
  });

  test.each([
    [
      { currency: [USD, KWD] },
      [sent('1.234', 'KWD'), sent('-1.2000')],
      [sent('1.2345'), sent(1), sent('1', 'EUR')],
    ],
    [{ currency: JPY }, [sent('1.0', 'JPY')], [sent('1.5', 'JPY')]],
    [{ currency: getCurrency }, [sent('1.234', 'KWD')], [sent('1e3')]],
    [
      { ...minor, currency: [USD, JPY], min: '0.005', max: '5' },
      [sent(1), sent(500)],
      [sent(0), sent(501), sent(1.5)],
    ],
    [snapshots, [snapshot('1', 2)], [snapshot('1', 2, EUR), sent('1')]],
  ])('has a JSON Schema for %j', (options, good, bad) => {
    const { jsonSchema, validate } = make(options);
    for (const target of ['draft-07', 'openapi-3.0']) {
      const [input, output] = ['input', 'output'].map((io) => new Ajv().compile(jsonSchema[io]({ target })));
      expect(good.filter((each) => !input(each) || !output(validate(each).value.toJSON()))).toEqual([]);
      expect(bad.filter((each) => input(each) || !validate(each).issues)).toEqual([]);
    }
  });
});

test.each([
  [{}, snapshot('6999999999999999', 17), '0.06999999999999999'],
  [{}, snapshot('15000', 4), '1.5000'],
  [{ min: '0', max: '5000' }, snapshot('1', 8), '0.00000001'],
  [{ min: '0', max: '5000' }, snapshot('1', 9), 'undefined'],
  [{ max: '5000' }, snapshot('1', 6), '0.000001'],
  [{ max: '5000' }, snapshot('1', 7), 'undefined'],
  [{ max: '5000' }, snapshot('-900000', 0), '-900000'],
  [{ max: '5000' }, snapshot('-910000', 0), 'undefined'],
  [{ max: '5000', money: bigint.money }, snapshot('6999999999999999', 17), '0.06999999999999999'],
])("moneySchema's snapshots are held only to a total, and only under max: %j %j", (options, value, text) => {
  expect(String(readers.moneySchema({ currency: USD, ...options }).validate(value).value)).toBe(text);
});

describe('the codec', () => {
  const mill = money('0.005', USD);
  const encode = (options, value) => moneyCodec({ currency: USD, ...options }).safeEncode(value);

  test.each([
    [{}, money('5', USD), snapshot('500', 2)],
    [{ form: 'decimal' }, money(snapshot('5', 0)), sent('5.00')],
    [{ form: 'decimal', scale: 3 }, mill, sent('0.005')],
    [minor, bigint.money(snapshot('19990', 3)), sent(1999)],
  ])('encodes %#', (options, value, wire) => expect(encode(options, value).data).toEqual(wire));

  test.each([
    [{}, mill, /2 decimals/],
    [{ ...minor, scale: 3 }, mill, /whole number/],
    [{ ...minor, money: bigint.money }, bigint.money('90071992547409.92', USD), /too large/],
    [{ form: 'decimal', currency: OLD }, money(snapshot('1', 1, OLD)), /a decimal that ends/],
    [{}, money('1', EUR), /one of USD/],
    [{ max: '1' }, money('2', USD), /at most 1/],
    [{}, snapshot('1', 2), /required/],
  ])('does not encode %#', (options, value, message) => {
    expect(encode(options, value).error.issues).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test("keeps bad input from an object's own refinement", () => {
    const price = moneyCodec({ currency: USD, form: 'decimal' });
    for (const field of [price, price.out]) {
      const schema = z.object({ price: field }).refine((value) => number.isPositive(value.price));
      expect(schema.safeParse({ price: null }).error.issues).toHaveLength(1);
    }
  });

  test('resolves a form with `out`', async () => {
    const price = moneyCodec({ currency: USD, form: 'minor', max: '5000' });
    const form = createFormControl({
      defaultValues: { price: money('5', USD) },
      resolver: zodResolver(z.object({ price: price.out })),
    });
    form.register('price');
    const seen = [];
    const submit = form.handleSubmit(
      (values) => seen.push(price.encode(values.price)),
      (errors) => seen.push(errors.price.message),
    );
    await submit();
    for (const value of [money('5000.01', USD), null, money('19.99', USD)]) {
      form.setValue('price', value);
      await submit();
    }
    expect(seen).toEqual([
      sent(500),
      'amount must be at most 5000, not USD 5000.01.',
      'An amount of money is required, not null.',
      sent(1999),
    ]);
  });

  test('names the zod that it needs', async () => {
    vi.doMock('zod', () => ({ codec: undefined }));
    const { codecOf } = await import('@exactmoney/snapshot/zod');
    expect(() => codecOf({ currency: USD }, money)).toThrow(/needs zod 4\.1/);
    vi.doUnmock('zod');
  });
});
