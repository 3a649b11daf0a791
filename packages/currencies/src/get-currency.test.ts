import { expect, test } from 'vitest';
import * as generated from './generated/currencies.js';
import { currencyInfo, defineCurrency, getCurrency } from './index.js';

test('gives the exported object itself, in any letter case', () => {
  for (const [code, currency] of Object.entries(generated)) {
    for (const spelling of [code, code.toLowerCase(), code[0] + code.slice(1).toLowerCase()]) {
      expect(getCurrency(spelling)).toBe(currency);
    }
  }
});

const unknown = [
  '',
  'ABC',
  'US',
  ' USD',
  'USD\n',
  '840',
  '__proto__',
  'constructor',
  'uſd',
  'ınr',
  'ßp',
  'ＵＳＤ',
];
const notText = [
  undefined,
  null,
  840,
  840n,
  Symbol('USD'),
  ['USD'],
  { toString: () => 'USD' },
  Object.create(null),
];

test.each([...unknown, ...notText].map((code) => [code]))('refuses %o', (code) => {
  const error = expect.objectContaining({ name: 'MoneyError', code: 'UNKNOWN_CURRENCY' });
  expect(() => getCurrency(code)).toThrow(error);
  expect(() => currencyInfo(code)).toThrow(error);
});

test('the message shows the code and the way out, and stays short', () => {
  expect(() => getCurrency('abc')).toThrow(/abc.*defineCurrency/);
  expect(() => getCurrency('x'.repeat(5000))).toThrow(/^.{1,300}$/);
});

test.each(['GBp', 'USd', 'ZAc', 'ILa'])('refuses %s, which markets write for a minor unit', (code) => {
  const error = expect.objectContaining({
    code: 'UNKNOWN_CURRENCY',
    message: expect.stringMatching(/pence/),
  });
  expect(() => getCurrency(code)).toThrow(error);
  expect(() => currencyInfo(code)).toThrow(error);
  expect(() => currencyInfo(defineCurrency({ code, exponent: 0 }))).toThrow(error);
});
