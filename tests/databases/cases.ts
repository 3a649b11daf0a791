import { expect } from 'vitest';
import { calculators } from '../support/calculators.js';

const currency = (code, exponent, base = 10) => ({ code, base, exponent });
export const USD = currency('USD', 2);
export const JPY = currency('JPY', 0);
export const KWD = currency('KWD', 3);
export const ETH = currency('ETH', 18);
export const MGA = currency('MGA', 1, 5);
export const LSD = currency('GBP', 1, [20, 12]);

// `decimal` is what a column of precision 38 and scale 18 gives back, unless it is `refused`.
export const cases = [
  ['a price', '1999', USD, 2, { decimal: '19.99' }],
  ['zero', '0', USD, 2, { decimal: '0.00' }],
  ['a negative cent', '-1', USD, 2, { decimal: '-0.01' }],
  ['no decimals', '-5000', JPY, 0, { decimal: '-5000' }],
  ['three decimals', '1005', KWD, 3, { decimal: '1.005' }],
  ['a scale above the exponent', '-123456', USD, 5, { decimal: '-1.23456' }],
  ['padding zeros', '199900', USD, 4, { decimal: '19.99' }],
  ['one wei', '1', ETH, 18, { decimal: '0.000000000000000001' }],
  ['2^53 + 1', '9007199254740993', USD, 2, { decimal: '90071992547409.93' }],
  ['below int64', '-9223372036854775809', ETH, 18, { decimal: '-9.223372036854775809' }],
  ['38 digits', '9'.repeat(38), ETH, 18, { decimal: `${'9'.repeat(20)}.${'9'.repeat(18)}` }],
  ['2^256 - 1 wei', String(2n ** 256n - 1n), ETH, 18, { refused: 'OVERFLOW' }],
  ['19 decimals', '15', ETH, 19, { refused: 'ROUNDING_REQUIRED' }],
  ['base 5', '13', MGA, 1, { decimal: '2.6' }],
  ['an old penny', '241', LSD, 1, { refused: 'ROUNDING_REQUIRED' }],
].map(([name, amount, unit, scale, column]) => {
  const able = calculators.filter((each) => each.name !== 'number' || Number.isSafeInteger(Number(amount)));
  return {
    name,
    snapshot: { amount, currency: unit, scale },
    ...column,
    // Each calculator that can hold the amount writes it for the next to read.
    pairs: able.map(({ money }, index) => [money, able[(index + 1) % able.length].money]),
  };
});

export const error = (code, message = /./) =>
  expect.objectContaining({ name: 'MoneyError', code, message: expect.stringMatching(message) });
