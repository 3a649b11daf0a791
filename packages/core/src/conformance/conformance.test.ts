import Big from 'big.js';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { checkCalculator } from './conformance.js';

const [number, bigint, bigjs] = calculators.map(({ calculator }) => calculator);

test.each(calculators)('$name conforms', ({ calculator }) => {
  expect(checkCalculator(calculator)).toEqual([]);
});

test.each([
  ['a silent overflow', { ...number, multiply: (a, b) => a * b + 0 }, /^multiply/],
  ['a negative zero', { ...number, modulo: (a, b) => a % b }, /^modulo.*-0/],
  ["big.js's negative zero", { ...bigjs, multiply: (a, b) => a.times(b) }, /^multiply.*-0/],
  ['flooring', { ...number, integerDivide: (a, b) => Math.floor(a / b) + 0 }, /^integerDivide/],
  [
    'a division that rounds first',
    { ...bigjs, integerDivide: (a, b) => a.div(b).round(0, 0).plus(new Big(0)) },
    /^integerDivide/,
  ],
  ['exponent notation', { ...bigjs, toDigits: String }, /^fromDigits/],
  ['a bound with nothing wider', { ...number, wider: undefined }, /throws/],
  ['a comparison that is no sign', { ...number, compare: (a, b) => a - b }, /^compare/],
  [
    'a shortcut that rounds',
    { ...number, fromDecimal: (text) => Math.round(text * 100) || undefined },
    /^fromDecimal/,
  ],
  [
    'a shortcut through a float',
    { ...number, toDecimal: (value, scale) => (value / 10 ** scale).toFixed(scale) },
    /^toDecimal/,
  ],
  [
    'a shortcut that truncates',
    { ...bigint, multiplyDivide: (a, b, divisor) => (a * b) / divisor },
    /^multiplyDivide/,
  ],
  [
    'a shortcut that loses the remainder',
    {
      ...number,
      apportion: (amount, weights) => {
        const whole = weights.reduce((a, b) => a + b);
        return weights.map((weight) => Math.trunc((amount * weight) / whole));
      },
    },
    /^apportion/,
  ],
  ['a missing method', { ...bigint, subtract: undefined }, /^subtract.*throws/],
  ['a faulty wider one', { ...number, wider: { ...bigint, add: (a) => a } }, /^wider: add/],
  [
    'a changed argument',
    { ...bigjs, add: (a, b) => Object.assign(a, bigjs.add(a, b)) },
    /changes its arguments/,
  ],
])('finds %s', (_, calculator, fault) => {
  expect(checkCalculator(calculator).join('\n')).toMatch(fault);
});
