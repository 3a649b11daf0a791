import { USD } from '@exactmoney/currencies';
import { money } from 'exactmoney/bigint';
import { describe, expect, test } from 'vitest';
import { outcome } from '../../../tests/support/table.js';
import {
  fromColumns,
  fromDecimalColumn,
  fromMongo,
  toColumns,
  toDecimalColumn,
  toJson,
  toMongo,
  toPostgresMoney,
  toSnapshot,
} from './index.js';

const row = { amount: '1999', currency: 'USD', exponent: 2, scale: 2 };
const whole = { scale: 'exponent' };
const server = { locale: 'C', currency: USD };

test.each([
  [toColumns, undefined],
  [toColumns, whole],
  [toDecimalColumn, undefined],
  [toDecimalColumn, { precision: 12, scale: 2 }],
  [toDecimalColumn, { currency: USD }],
  [toJson, undefined],
  [toMongo, { Decimal128: { fromString: String } }],
  [toPostgresMoney, { locale: 'C' }],
  [toPostgresMoney, server],
  [toSnapshot, undefined],
])('%o with %j refuses an absent amount by name', (write, options) => {
  for (const absent of [null, undefined])
    expect(() => write(absent, options)).toThrow(`An amount must be made by money(), not ${absent}.`);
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
