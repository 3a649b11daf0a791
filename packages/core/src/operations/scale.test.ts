import { large, table } from '../../../../tests/support/table.js';
import { normalizeScale, round, toMinorUnits, transformScale, trimScale } from './scale.js';

table('round', round, [
  ['USD 1.005', 'USD 1.01'],
  ['USD -0.004', 'USD 0.00'],
  ['USD -1.25', { scale: 1 }, 'USD -1.30'],
  ['USD 19.99', { scale: 0, rounding: 'floor' }, 'USD 19.00'],
  ['USD 19.99', { scale: 4 }, 'USD 19.9900'],
  ['USD 5', 'USD 5.00'],
  ['CHF 10.02', { increment: '0.05' }, 'CHF 10.00'],
  ['CHF -10.025', { increment: '0.05' }, 'CHF -10.05'],
  ['CHF 10.0249', { increment: 0.05 }, 'CHF 10.00'],
  ['USD 1.0074', { increment: '0.005' }, 'USD 1.005'],
  ['JPY 1250', { increment: 100, rounding: 'halfEven' }, 'JPY 1200'],
  ['USD 1.011', { rounding: ({ odd }) => odd }, 'USD 1.02'],
  ['USD 1.029', { rounding: ({ odd }) => odd }, 'USD 1.02'],
  ['USD -1.001', { rounding: ({ negative, half }) => negative && half < 0 }, 'USD -1.01'],
  ['USD 1.010', { rounding: () => true }, 'USD 1.01'],
  ['USD 0.000000000000000000000000000001', { rounding: 'ceil' }, 'USD 0.01'],
  ['USD 90071992547409.91', { scale: 0 }, large('USD 90071992547410.00')],
  ['MGA5 13@2', 'MGA5 3@1'],
  ['MGA5 13@1', { increment: '0.5' }, 'ROUNDING_REQUIRED'],
  ['USD 1.00', { increment: '0.005', scale: 2 }, 'ROUNDING_REQUIRED'],
  ['USD 1.00', { increment: 0 }, 'INVALID_ARGUMENT'],
  ['USD 1.00', { scale: 1.5 }, 'INVALID_ARGUMENT'],
  ['USD 1.00', { roundingMode: 'floor' }, 'INVALID_ARGUMENT'],
  ['USD 1.00', 0, 'INVALID_ARGUMENT'],
]);

table('transformScale', transformScale, [
  ['USD 1.50', 4, 'USD 1.5000'],
  ['USD 1.50', 1, 'USD 1.5'],
  ['USD 1.55', 1, 'ROUNDING_REQUIRED'],
  ['USD 1.00', 18, large('USD 1.000000000000000000')],
  ['LSD 1@1', 2, 'LSD 240@2'],
  ['USD 1.00', undefined, 'INVALID_ARGUMENT'],
  ['USD 1.00', 10_001, 'LIMIT_EXCEEDED'],
]);

table('trimScale', trimScale, [
  ['USD 1.50000', 'USD 1.50'],
  ['USD 1.50010', 'USD 1.5001'],
  ['USD 0.0000', 'USD 0.00'],
  ['MGA5 25@3', 'MGA5 1@1'],
]);

table('normalizeScale', normalizeScale, [
  [
    ['USD 1.5', 'USD 0.125'],
    ['USD 1.500', 'USD 0.125'],
  ],
  [[], []],
  [[1], 'INVALID_ARGUMENT'],
]);

table(
  'toMinorUnits',
  function (a, options) {
    return this.calculator.toDigits(toMinorUnits(a, options));
  },
  [
    ['USD 19.99', '1999'],
    ['USD 19', '1900'],
    ['USD 19.9900', '1999'],
    ['USD 0.125', 'ROUNDING_REQUIRED'],
    ['USD 0.125', { rounding: 'halfEven' }, '12'],
    ['ETH 1', large('1000000000000000000')],
  ],
);
