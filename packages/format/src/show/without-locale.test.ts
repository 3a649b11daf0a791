import { table } from '../../../../tests/support/table.js';
import { toDecimal, toUnits } from './without-locale.js';

table('toDecimal', toDecimal, [
  ['USD 1999@2', '19.99'],
  ['USD -1@2', '-0.01'],
  ['USD -10@2', '-0.10'],
  ['USD -100@2', '-1.00'],
  ['USD 0@4', '0.0000'],
  ['JPY -5@0', '-5'],
  ['ETH 1@18', '0.000000000000000001'],
  ['MGA5 7@1', '1.4'],
  ['MGA5 1@30', '0.000000000000000000001073741824'],
  ['LSD 267@1', '1.1125'],
  ['LSD 1@1', 'ROUNDING_REQUIRED'],
  ['USD 1@10000', 'LIMIT_EXCEEDED'],
  ['19.99', 'INVALID_ARGUMENT'],
]);

table('String', String, [
  ['USD -5@2', '-0.05'],
  ['LSD -1@1', '-1/240'],
]);

table(
  'toUnits',
  function (a) {
    return toUnits(a).map((count) => this.calculator.toDigits(count));
  },
  [
    ['USD 19.99', ['19', '99']],
    ['USD -0.5000', ['0', '-50']],
    ['USD 90071992547410', ['90071992547410', '0']],
    ['JPY 500', ['500', '0']],
    ['MGA5 13@1', ['2', '3']],
    ['LSD 267@1', ['1', '2', '3']],
    ['ETH 1@18', ['0', '1']],
    ['USD 1.005', 'ROUNDING_REQUIRED'],
  ],
);
