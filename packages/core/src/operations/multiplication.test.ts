import { large, table } from '../../../../tests/support/table.js';
import { fraction } from '../factors/factor.js';
import { percent } from '../factors/percent.js';
import { divide, multiply } from './multiplication.js';

const even = { rounding: 'halfEven' };

table('multiply', multiply, [
  ['USD 1234567890.12', '1.234567891', even, 'USD 1524157876.40'],
  ['USD 1.01', '0.5', 'USD 0.505'],
  ['USD 10.01', { amount: 1900, scale: 4 }, 'USD 1.9019'],
  ['USD -0.25', { amount: 4000, scale: 4 }, 'USD -0.10'],
  ['USD 19.99', { amount: 2000, scale: 1 }, 'USD 3998.00'],
  ['USD 19.99', { amount: 0, scale: 30 }, 'USD 0.00'],
  ['USD 10.24', { amount: 9765625, scale: 30 }, 'USD 0.0000000000000000000001'],
  ['USD 10.00', '1.0825', 'USD 10.825'],
  ['USD 10.00', percent('8.25'), even, 'USD 0.82'],
  ['USD 60.00', fraction('1.1', '1.1'), 'USD 60.00'],
  ['USD 60.00', fraction(1, -3), 'USD -20.00'],
  ['USD 10.00', fraction(1, 3), 'ROUNDING_REQUIRED'],
  ['USD 3.00', 0.1, 'USD 0.30'],
  ['USD 3.00', 1e-7, 'USD 0.0000003'],
  ['USD 3.00', 2n, 'USD 6.00'],
  ['USD 3.00', { amount: 15, scale: 1 }, 'USD 4.50'],
  ['USD 3.00', { amount: '15', scale: 1n }, 'USD 4.50'],
  ['USD 1.5000', 2, 'USD 3.00'],
  ['USD 2', 2, 'USD 4.00'],
  ['USD -3.00', 0, 'USD 0.00'],
  ['USD 0.00', 1e300, 'USD 0.00'],
  ['USD 1.00', 1e21, large('USD 1000000000000000000000.00')],
  ['USD 10.00', '1.0825', { rounding: 'floor', scale: 0 }, 'USD 10.00'],
  ['USD 10.00', '1.0825', { scale: 4 }, 'USD 10.8250'],
  ['USD 10.00', '1.0825', { scale: 2 }, 'ROUNDING_REQUIRED'],
  ['MGA5 500@1', '1.5', 'MGA5 750@1'],
  ['MGA5 1@1', '0.2', 'MGA5 1@2'],
  ['MGA5 1@1', '0.5', 'ROUNDING_REQUIRED'],
  ['LSD 1@1', '0.5', 'LSD 120@2'],
  ['USD 1.00', 'USD 2.00', 'INVALID_ARGUMENT'],
  ['USD 1.00', { amount: 2, scale: 0, currency: { code: 'USD' } }, 'INVALID_ARGUMENT'],
  ...[
    NaN,
    Infinity,
    '',
    '1,5',
    ' 1',
    null,
    undefined,
    true,
    [2],
    {},
    { amount: 1.5, scale: 1 },
    { amount: 1 },
  ].map((factor) => ['USD 1.00', factor, 'INVALID_ARGUMENT']),
  ['USD 1.00', { numerator: 1, denominator: 0 }, 'INVALID_ARGUMENT'],
  ['USD 1.00', 2, { rounding: 'halfUp' }, 'INVALID_ARGUMENT'],
  ['USD 1.00', 2, { ...even, precision: 4 }, 'INVALID_ARGUMENT'],
  ['USD 1.01', 0.5, { rounding: Math.round }, 'INVALID_ARGUMENT'],
  ['USD 1.00', 2, 'halfEven', 'INVALID_ARGUMENT'],
  ['USD 1.00', 2, { ...even, scale: -1 }, 'INVALID_ARGUMENT'],
  ['USD 1.00', '1e999999999', 'LIMIT_EXCEEDED'],
  ['USD 1.00', 2, { ...even, scale: 1e9 }, 'LIMIT_EXCEEDED'],
  ['USD 0.01', '1e-10000', 'LIMIT_EXCEEDED'],
]);

table('divide', divide, [
  ['USD 1.19', '1.19', 'USD 1.00'],
  ['USD 1.00', 8, 'USD 0.125'],
  ['USD 1.00', 1024, 'USD 0.0009765625'],
  ['USD 9.00', -3, 'USD -3.00'],
  ['USD 10.00', 3, 'ROUNDING_REQUIRED'],
  ['USD 10.00', -3, { rounding: 'floor' }, 'USD -3.34'],
  ['EUR 16.00', '1.19', { rounding: 'halfExpand' }, 'EUR 13.45'],
  ['USD 1.00', fraction(1, 3), 'USD 3.00'],
  ['LSD 240@1', 3, 'LSD 80@1'],
  ['USD 1.00', 0, 'DIVISION_BY_ZERO'],
  ['USD 1.00', '-0.00', 'DIVISION_BY_ZERO'],
  ['USD 1.00', 'USD 1.00', 'INVALID_ARGUMENT'],
]);

table('fraction', fraction, [
  ['0.5', 3n, { numerator: 5, denominator: 30 }],
  [-1, '-0.25', { numerator: 100, denominator: 25 }],
  [0, -2, { numerator: 0, denominator: 2 }],
  [1, '0.0', 'DIVISION_BY_ZERO'],
  ['USD 1.00', 2, 'INVALID_ARGUMENT'],
]);

table('percent', percent, [
  ['8.25', { amount: 825, scale: 4 }],
  [
    { amount: 19n, scale: 0 },
    { amount: 19, scale: 2 },
  ],
  ['19%', 'INVALID_ARGUMENT'],
]);

table(
  'a factor that changes is read again',
  (a) => {
    let amount = 1;
    const factor = Object.freeze({
      scale: 0,
      get amount() {
        return amount;
      },
    });
    return [2, 3].map((next) => ((amount = next), multiply(a, factor, even)));
  },
  [['USD 1.00', ['USD 2.00', 'USD 3.00']]],
);
