import { table } from '../../../../tests/support/table.js';
import * as core from '../index.js';

const TINY = 'USD 0.00000000000000000000001';
const ORDERED = [
  ['USD 1.00', 'USD 1.01', -1],
  ['USD 1.50', 'USD 1.5000', 0],
  ['USD -1.00', 'USD -1.001', 1],
  ['USD 90071992547409.91', TINY, 1],
  ['LSD 1@0', 'LSD 240@1', 0],
];

for (const [name, expected] of Object.entries({
  compare: (order) => order,
  equal: (order) => order === 0,
  lessThan: (order) => order === -1,
  lessThanOrEqual: (order) => order !== 1,
  greaterThan: (order) => order === 1,
  greaterThanOrEqual: (order) => order !== -1,
})) {
  table(name, Reflect.get(core, name), [
    ...ORDERED.map(([a, b, order]) => [a, b, expected(order)]),
    ['USD 1.00', 'EUR 1.00', name === 'equal' ? false : 'CURRENCY_MISMATCH'],
    ['USD 1.00', 1, 'INVALID_ARGUMENT'],
  ]);
}

table('minimum', core.minimum, [
  [['USD 2.00', 'USD 1.000', 'USD 1.00'], 'USD 1.000'],
  [[], 'INVALID_ARGUMENT'],
  [[3], 'INVALID_ARGUMENT'],
]);

table('maximum', core.maximum, [
  [[TINY, 'USD 90071992547409.91', 'USD -1.00'], 'USD 90071992547409.91'],
  [['USD 1.00', 'EUR 2.00'], 'CURRENCY_MISMATCH'],
]);

table('clamp', core.clamp, [
  ['USD 0.50', 'USD 1.00', 'USD 2.00', 'USD 1.00'],
  ['USD 1.50', 'USD 1.00', 'USD 2.00', 'USD 1.50'],
  ['USD 2.001', 'USD 1.00', 'USD 2.00', 'USD 2.00'],
  ['USD 1.50', 'USD 2.00', 'USD 1.00', 'INVALID_ARGUMENT'],
]);

table('haveSameAmount', core.haveSameAmount, [
  [['USD 5.00', 'JPY 5', 'MGA5 25@1', 'LSD 1200@1'], true],
  [['USD 5.00', 'JPY 500'], false],
  [[], true],
]);

table('haveSameCurrency', core.haveSameCurrency, [
  [['USD 5.00', 'USD 1.000'], true],
  [['USD 5.00', 'USD 5.00', 'EUR 5.00'], false],
]);

table('isZero, isPositive, isNegative', (a) => [core.isZero(a), core.isPositive(a), core.isNegative(a)], [
  ['USD 0.00', [true, false, false]],
  [TINY, [false, true, false]],
  ['USD -0.01', [false, false, true]],
]);

table('hasSubUnits', core.hasSubUnits, [
  ['USD -19.99', true],
  ['USD 20.000', false],
  [TINY, true],
  ['LSD 480@1', false],
  ['MGA5 11@1', true],
]);
