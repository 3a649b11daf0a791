import { large, table } from '../../../../tests/support/table.js';
import { absolute, add, negate, subtract, sum } from './addition.js';

const MAX = 'USD 90071992547409.91';
const snapshot = { amount: 1, currency: { code: 'USD', base: 10, exponent: 2 }, scale: 2 };

table('add', add, [
  ['USD 0.10', 'USD 0.20', 'USD 0.30'],
  ['USD 1.00', 'USD 0.005', 'USD 1.005'],
  ['USD -1.00', 'USD 1.00', 'USD 0.00'],
  [MAX, 'USD 0.02', large('USD 90071992547409.93')],
  ['USD 9007199254741.00', 'USD -9007199254740.991', 'USD 0.009'],
  ['MGA5 7@1', 'MGA5 1@2', 'MGA5 36@2'],
  ['LSD 1@0', 'LSD 27@1', 'LSD 267@1'],
  ['USD 1.00', 'EUR 1.00', 'CURRENCY_MISMATCH'],
  ['USD 1.00', snapshot, 'INVALID_ARGUMENT'],
  [snapshot, 'USD 1.00', 'INVALID_ARGUMENT'],
  ['USD 1.00', 1, 'INVALID_ARGUMENT'],
  [null, undefined, 'INVALID_ARGUMENT'],
]);

table('subtract', subtract, [
  ['USD 0.30', 'USD 0.10', 'USD 0.20'],
  ['USD 1', 'USD 1.001', 'USD -0.001'],
  ['USD -0.01', MAX, large('USD -90071992547409.92')],
  ['USD 1.00', 'JPY 1', 'CURRENCY_MISMATCH'],
]);

table('negate', negate, [
  ['USD 1.50', 'USD -1.50'],
  ['USD -1.505', 'USD 1.505'],
  ['USD 0.00', 'USD 0.00'],
  [5, 'INVALID_ARGUMENT'],
]);

table('absolute', absolute, [
  ['USD -1.50', 'USD 1.50'],
  ['USD 1.50', 'USD 1.50'],
]);

table('sum', sum, [
  [['USD 1.10', 'USD 2.205', 'USD -0.30'], 'USD 3.005'],
  [['USD 1.10'], 'USD 1.00', 'USD 2.10'],
  [[], 'JPY 0', 'JPY 0'],
  [[], 'INVALID_ARGUMENT'],
  [[], 0, 'INVALID_ARGUMENT'],
  [[MAX, MAX, 'USD -90071992547409.90', 'USD -0.01'], MAX],
  [[MAX, 'USD 0.01'], large('USD 90071992547409.92')],
  [['USD 1', 'USD 2.205', 'USD 0.0001'], 'USD 1.50', 'USD 4.7051'],
  [['USD 9007199254741.00', 'USD -9007199254740.991'], 'USD 0.009'],
  [['LSD 1@0', 'LSD 27@1'], 'LSD 267@1'],
  [['USD 1.00', 'EUR 1.00'], 'CURRENCY_MISMATCH'],
  [['USD 1.00', 'USD 1.00'], 'EUR 0.00', 'CURRENCY_MISMATCH'],
  [[snapshot], 'INVALID_ARGUMENT'],
  [[snapshot, 'USD 1.00'], 'INVALID_ARGUMENT'],
  [['USD 1.00', undefined], 'INVALID_ARGUMENT'],
  ['USD 1.00', 'USD 1.00', 'INVALID_ARGUMENT'],
]);

table('sum of an iterator', (list) => sum(list.values()), [[[MAX, 'USD 0.01', 'USD -0.01'], MAX]]);
