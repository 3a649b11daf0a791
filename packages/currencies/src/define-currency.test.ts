import { expect, test } from 'vitest';
import { defineCurrency, getCurrency } from './index.js';

test('is decimal by default, and frozen', () => {
  const miles = defineCurrency({ code: 'MILES', exponent: 0 });
  expect(miles).toStrictEqual({ code: 'MILES', base: 10, exponent: 0 });
  expect(Object.isFrozen(miles)).toBe(true);
});

test('keeps a frozen copy of a list of bases', () => {
  const base = [20, 12];
  const pound = defineCurrency({ code: 'LSD', base, exponent: 1 });
  base[0] = 21;
  expect(pound.base).toEqual([20, 12]);
  expect(Object.isFrozen(pound.base)).toBe(true);
});

test('registers nothing', () => {
  expect(defineCurrency({ code: 'USDC', exponent: 18 }).exponent).toBe(18);
  expect(getCurrency('USDC').exponent).toBe(6);
});

test.each([
  [undefined, 'INVALID_ARGUMENT'],
  [null, 'INVALID_ARGUMENT'],
  ['PTS', 'INVALID_ARGUMENT'],
  [{ exponent: 2 }, 'INVALID_ARGUMENT'],
  [{ code: '', exponent: 2 }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS' }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: -1 }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 1.5 }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 1, base: 1 }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 1, base: null }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 1, base: [] }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 1, bases: [20, 12] }, 'INVALID_ARGUMENT'],
  [{ code: 'PTS', exponent: 10_001 }, 'LIMIT_EXCEEDED'],
])('refuses %o with %s', (definition, code) => {
  expect(() => defineCurrency(definition)).toThrow(expect.objectContaining({ name: 'MoneyError', code }));
});
