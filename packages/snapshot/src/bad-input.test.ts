import { MoneyError } from '@exactmoney/core';
import { USD } from '@exactmoney/currencies';
import { money } from 'exactmoney/bigint';
import { describe, expect, test } from 'vitest';
import { outcome } from '../../../tests/support/table.js';
import * as entry from './index.js';

const storage = { ...entry };
const { fromColumns, fromDecimalColumn, fromMongo, toColumns, toDecimalColumn, toPostgresMoney } = storage;
const price = money('19.99', USD);
const row = { amount: '1999', currency: 'USD', exponent: 2, scale: 2 };
const whole = { scale: 'exponent' };
const server = { locale: 'C', currency: USD };

// A sound call of each function.
const calls = {
  toColumns: [price, { prefix: '', currency: USD, amountAs: 'text', ...whole }],
  toDecimalColumn: [price, { precision: 12, scale: 2, currency: USD }],
  toJson: [price],
  toMongo: [price, { Decimal128: { fromString: String } }],
  toPostgresMoney: [price, { ...server, overrides: { fractionDigits: 2, negative: '(#)' } }],
  toSnapshot: [price],
  fromColumns: [
    { ...row, base: '10' },
    { prefix: '', currency: USD, ...whole },
  ],
  fromDecimalColumn: ['19.99', USD],
  fromJson: [price.toJSON()],
  fromMongo: [{ amount: '19.99', currency: 'USD', exponent: 2, base: '10' }, { currency: USD }],
  fromPostgresMoney: ['$19.99', server],
  moneyReviver: [{ money }],
  moneySchema: [{ money, currency: [USD] }],
  reviveMoney: [{ price: price.toJSON() }, { money }],
};
const odd = [
  null,
  undefined,
  0,
  19.99,
  1n,
  '',
  'x',
  true,
  {},
  [],
  [null],
  Object.create(null),
  Symbol('odd'),
];

/** Each copy of `value` in which it, or one part of it at any depth, is odd. */
function* spoiled(value) {
  yield* odd;
  if (value?.constructor !== Object && !Array.isArray(value)) return;
  for (const [key, part] of Object.entries(value))
    for (const other of spoiled(part))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other });
}

test('every function has a call here', () => {
  const functions = Object.keys(storage).filter((name) => typeof storage[name] === 'function');
  expect(Object.keys(calls).toSorted()).toEqual(functions.toSorted());
});

test.each(Object.entries(calls))('%s throws nothing but MoneyError', (name, sound) => {
  storage[name](...sound);
  const crashes = [...spoiled(sound)].filter(Array.isArray).flatMap((args) => {
    try {
      storage[name](...args);
      return [];
    } catch (error) {
      return error instanceof MoneyError ? [] : [[args, error]];
    }
  });
  expect(crashes).toEqual([]);
});

test.each(Object.keys(calls).filter((name) => name.startsWith('to')))('%s refuses null by name', (name) => {
  for (const options of [calls[name][1], ...(name === 'toDecimalColumn' ? [undefined, { scale: 2 }] : [])]) {
    expect(() => storage[name](null, options)).toThrow('An amount must be made by money(), not null.');
  }
});

describe("an error's first advice gives the right amount", () => {
  const tiny = money('0.001', USD);
  const huge = money('100000000000000000000', USD);
  const fine = { ...row, amount: '199900', scale: 4 };
  const noScale = { amount: '199900', currency: 'USD', exponent: 2 };
  const throughText = (text) => fromDecimalColumn(text, USD);

  test.each([
    [
      'Widen the column to scale 3',
      () => toDecimalColumn(tiny, { scale: 2 }),
      () => throughText(toDecimalColumn(tiny, { scale: 3 })),
      'USD 0.001',
    ],
    [
      'Use a NUMERIC column',
      () => toPostgresMoney(tiny, server),
      () => throughText(toDecimalColumn(tiny)),
      'USD 0.001',
    ],
    [
      "Leave out { scale: 'exponent' }",
      () => toColumns(tiny, whole),
      () => fromColumns(toColumns(tiny)),
      'USD 0.001',
    ],
    [
      "Leave out { scale: 'exponent' }",
      () => fromColumns(fine, whole),
      () => fromColumns(fine),
      'USD 19.9900',
    ],
    [
      'Give each row its scale',
      () => fromColumns(noScale, { scale: 4 }),
      () => fromColumns({ ...noScale, scale: 4 }),
      'USD 19.9900',
    ],
    ['Fill it in', () => fromColumns({ ...fine, scale: null }), () => fromColumns(fine), 'USD 19.9900'],
    [
      'Select it',
      () => fromColumns({ tax_amount: '1', currency: 'USD', exponent: 2, scale: 2 }),
      () => fromColumns({ tax_amount: '1', ...row }),
      'USD 19.99',
    ],
    [
      'If it counts minor units, use fromColumns()',
      () => fromDecimalColumn(1999, USD),
      () => fromColumns({ ...row, amount: 1999 }),
      'USD 19.99',
    ],
    [
      'If minor, fill in the scale',
      () => fromMongo({ ...row, scale: null }),
      () => fromColumns(row),
      'USD 19.99',
    ],
    [
      "Use amountAs: 'text'",
      () => toColumns(huge, { amountAs: 'number' }),
      () => fromColumns(toColumns(huge, { amountAs: 'text' })),
      'USD 100000000000000000000.00',
    ],
  ])('%s', (advice, refused, followed, amount) => {
    const secondSentence = RegExp(`^(?:(?!\\. ).)*\\. ${advice.replace(/[(){}]/g, '\\$&')}`);
    expect(refused).toThrow(secondSentence);
    expect(outcome(() => money(followed()))).toBe(amount);
  });
});

test('minor units that were stored with decimals are not called a price', () => {
  expect(() => fromColumns({ ...row, amount: '1999.00' })).toThrow(
    'amount must be a whole count of minor units, with no decimals, not "1999.00".',
  );
});
