import { ETH, JPY, USD } from '@exactmoney/currencies';
import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { check, decimalText } from '../../../../tests/support/oracle.js';
import { large, LSD, MGA5, outcome, table } from '../../../../tests/support/table.js';
import { add } from '../operations/addition.js';
import { createMoney } from './create.js';

function money(...args) {
  return this.money(...args);
}

table('money from text', money, [
  ['19.99', USD, 'USD 19.99'],
  ['19.9', USD, 'USD 19.90'],
  ['1.2345', USD, 'USD 1.2345'],
  ['19.990000000000000000000000', USD, 'USD 19.99'],
  ['1.2345', USD, { rounding: 'halfEven' }, 'USD 1.23'],
  ['1.23449999999999999999999', USD, { rounding: 'halfExpand', scale: 3 }, 'USD 1.234'],
  ['1.5', USD, { scale: 4 }, 'USD 1.5000'],
  ['1.505', USD, { scale: 2 }, 'ROUNDING_REQUIRED'],
  ['1e-7', USD, 'USD 0.0000001'],
  ['+1.2E+3', JPY, 'JPY 1200'],
  ['1200e-2', JPY, 'JPY 12'],
  ['-.5', USD, 'USD -0.50'],
  ['007', USD, 'USD 7.00'],
  ['-0.000', USD, 'USD 0.00'],
  ['90071992547409.91', USD, 'USD 90071992547409.91'],
  ['90071992547409.92', USD, large('USD 90071992547409.92')],
  ['1', ETH, large('ETH 1.000000000000000000')],
  ['1.4', MGA5, 'MGA5 7@1'],
  ['1.5', MGA5, 'ROUNDING_REQUIRED'],
  ['1.1125', LSD, 'LSD 267@1'],
  ...[
    '',
    '.',
    '-',
    ' 1',
    '1 ',
    '1\n',
    '1,5',
    '1.2.3',
    '0x10',
    '1e',
    'NaN',
    'Infinity',
    '--1',
    '1_0',
    '١',
  ].map((text) => [text, USD, 'INVALID_AMOUNT']),
  ...[19.99, 1999n, null, undefined].map((value) => [value, USD, 'INVALID_AMOUNT']),
  ['1', 'USD', 'INVALID_ARGUMENT'],
  ['1', undefined, 'INVALID_ARGUMENT'],
  ['1e999999999', USD, 'LIMIT_EXCEEDED'],
  ['1e-10001', USD, 'LIMIT_EXCEEDED'],
  ['1'.repeat(10_001), USD, 'LIMIT_EXCEEDED'],
]);

const BAD_INTEGERS = [
  19.99,
  2 ** 53,
  NaN,
  null,
  undefined,
  '',
  '19.00',
  '1e3',
  ' 1',
  true,
  [5],
  {},
  new Big('1.5'),
];

table('money from an object', money, [
  ...[1999, 1999n, '1999', '01999', new Big('1999')].map((amount) => [
    { amount, currency: USD },
    'USD 19.99',
  ]),
  [{ amount: -0, currency: USD }, 'USD 0.00'],
  [{ amount: 19900, currency: USD, scale: '3' }, 'USD 19.900'],
  [{ amount: 5, currency: USD, scale: 0n }, 'USD 5'],
  [{ amount: new Big('1e21'), currency: ETH }, large('ETH 1000.000000000000000000')],
  [{ amount: 1n, currency: { code: 'USD', base: 10n, exponent: new Big('2') } }, 'USD 0.01'],
  [{ amount: 1, currency: { code: 'LSD', base: [20n, '12'], exponent: 1n } }, 'LSD 1@1'],
  ...BAD_INTEGERS.map((amount) => [{ amount, currency: USD }, 'INVALID_SNAPSHOT']),
  ...[-1, 1.5, null, ''].map((scale) => [{ amount: 1, currency: USD, scale }, 'INVALID_SNAPSHOT']),
  ...[1, 0, -10, 2.5, [], [20, 1], null].map((base) => [
    { amount: 1, currency: { ...USD, base } },
    'INVALID_SNAPSHOT',
  ]),
  [{ amount: 1, currency: { ...USD, exponent: -2 } }, 'INVALID_SNAPSHOT'],
  [{ amount: 1, currency: USD }, JPY, 'INVALID_AMOUNT'],
  [new Big('19.99'), USD, 'INVALID_AMOUNT'],
  [{ amount: 1, currency: 'USD' }, 'INVALID_SNAPSHOT'],
  [{ amount: 1, currency: USD, scale: 1e9 }, 'LIMIT_EXCEEDED'],
  [{ amount: 1, currency: { ...USD, exponent: '1000000000' } }, 'LIMIT_EXCEEDED'],
]);

test.each(calculators)('money on $name moves to every calculator, and reads its own values', (from) => {
  const price = from.money('-19.995', USD);
  for (const to of calculators) expect(to.money(price)).toStrictEqual(to.money('-19.995', USD));
  expect(from.money({ ...price })).toStrictEqual(price);
});

test('the shortcuts of the number calculator agree with the long way', () => {
  const [quick, long] = calculators;
  const texts = fc.string({ unit: fc.constantFrom(...Array.from('00199.-e+ ')), maxLength: 17, size: 'max' });
  check(
    fc.property(
      fc.oneof(
        texts,
        fc.integer().map((cents) => decimalText(BigInt(cents), 2)),
      ),
      fc.constantFrom(USD, JPY),
      (text, currency) => {
        const read = outcome(() => quick.money(text, currency));
        if (read !== 'OVERFLOW') expect(read).toBe(outcome(() => long.money(text, currency)));
      },
    ),
    3000,
  );
});

test('a calculator may be a class with private fields', () => {
  class Counting {
    name = 'counting';
    #sums = 0;
    add(a, b) {
      this.#sums++;
      return a + b;
    }
    get sums() {
      return this.#sums;
    }
  }
  const { add: _, name: __, ...rest } = calculators[1].calculator;
  const counting = Object.assign(new Counting(), rest);
  const one = createMoney(counting)('1', USD);
  expect([String(add(one, one)), counting.sums]).toEqual(['2.00', 1]);
});

test('createMoney names the method that a calculator lacks', () => {
  expect(() => createMoney({ ...calculators[0].calculator, modulo: undefined })).toThrow(/calculator.modulo/);
});
