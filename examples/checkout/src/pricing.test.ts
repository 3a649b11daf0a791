import { toDecimal } from 'exactmoney/bigint';
import { expect, test } from 'vitest';
import { parseOrder } from './order-file';
import { priceLines } from './pricing';

// Each section as: line amounts | net | tax for each rate | total.
const price = (...rows) =>
  priceLines(parseOrder(rows.join('\n'), 'o.csv', { decimal: 'point' }).lines).map(
    ({ lines, net, taxes, total }) =>
      [lines.map((line) => line.net), [net], taxes.map((row) => row.tax), [total]]
        .map((amounts) => amounts.map(toDecimal).join(' '))
        .join(' | '),
  );

test('rounds a half away from zero on each line', () => {
  expect(price('a,1,1.005,0,USD', 'b,-0.5,0.05,0,USD')).toEqual(['1.01 -0.03 | 0.98 | 0.00 | 0.98']);
});

test('rounds tax once for a rate, however it is spelled', () => {
  // 0.03 × 19% is 0.0057, which would give 0.01 twice; 0.06 × 19% is 0.0114.
  expect(price('a,1,0.03,19,EUR', 'b,1,0.03,19.00,EUR')).toEqual(['0.03 0.03 | 0.06 | 0.01 | 0.07']);
});

test('keeps each currency apart, at its own decimals', () => {
  expect(price('a,1.5,333,10,JPY', 'b,3,0.3335,5,KWD', 'c,1,100,8,JPY')).toEqual([
    '500 100 | 600 | 50 8 | 658',
    '1.001 | 1.001 | 0.050 | 1.051',
  ]);
});

test('prices an order beyond 2^53 cents', () => {
  expect(price('a,1000,90071992547409.93,10,USD')).toEqual([
    '90071992547409930.00 | 90071992547409930.00 | 9007199254740993.00 | 99079191802150923.00',
  ]);
});
