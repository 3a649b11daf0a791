import { BTC, ETH, JPY, USD } from '@exactmoney/currencies';
import { large, MGA5, table } from '../../../../tests/support/table.js';
import { fromDecimalColumn, toDecimalColumn } from './decimal-column.js';

const column = { precision: 5, scale: 2 };

table('toDecimalColumn', toDecimalColumn, [
  ['USD -19.9900', '-19.9900'],
  ['USD -999.9900', column, '-999.99'],
  ['JPY 999', column, '999'],
  ['USD 0.05', { precision: 2, scale: 2 }, '0.05'],
  ['JPY 0', { precision: 2, scale: 2 }, '0'],
  ['MGA5 7@1', column, '1.4'],
  ['USD 1000.00', column, 'OVERFLOW'],
  ['JPY 1000', column, 'OVERFLOW'],
  ['USD 0.001', column, 'ROUNDING_REQUIRED'],
  ['USD 0.50', { precision: 10 }, 'ROUNDING_REQUIRED'],
  ['LSD 1@1', 'ROUNDING_REQUIRED'],
  ['LSD 3@1', column, 'ROUNDING_REQUIRED'],
  ['LSD 12@1', column, '0.05'],
  ['USD 1.00', { currency: USD }, '1.00'],
  ['EUR 1.00', { currency: USD }, 'CURRENCY_MISMATCH'],
  ['USD 1.00', { precision: 0 }, 'INVALID_ARGUMENT'],
]);

table(
  'fromDecimalColumn',
  function (value, currency) {
    return this.money(fromDecimalColumn(value, currency));
  },
  [
    ['19.990000000000000000000000000000', USD, 'USD 19.99'],
    ['-0.125', USD, 'USD -0.125'],
    ['1E-8', BTC, 'BTC 0.00000001'],
    ['0E-18', USD, 'USD 0.00'],
    ['1e+21', JPY, large('JPY 1000000000000000000000')],
    [{ $numberDecimal: '1E-18' }, ETH, 'ETH 0.000000000000000001'],
    [20n, USD, 'USD 20.00'],
    ['1.4', MGA5, 'MGA5 7@1'],
    ...[null, undefined, 'NaN', 'Infinity', '', '$1.00', 'EUR 1.00', 19.99, 20, ['1'], {}, true].map(
      (value) => [value, USD, 'INVALID_SNAPSHOT'],
    ),
  ],
);
