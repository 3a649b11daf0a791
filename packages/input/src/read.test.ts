import { calculator } from '@exactmoney/calculator-number';
import { createMoney } from '@exactmoney/core';
import { CHF, EGP, EUR, INR, JPY, KWD, USD } from '@exactmoney/currencies';
import { format } from '@exactmoney/format';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../../tests/support/calculators.js';
import { moneyInput, readInput } from './index.js';

const money = createMoney(calculator);
const HOME = { 'en-US': USD, 'de-DE': EUR, 'fr-CH': CHF, 'ar-EG': EGP, 'en-IN': INR, 'ja-JP': JPY };
const US = { money, currency: USD, locale: 'en-US' };
const outcome = ({ status, value, error }) => value?.toString() ?? error?.reason ?? status;

describe.each(calculators)('on $name', ({ money: own }) => {
  test.each([
    ['en-US', 'empty', ['', '  ', null, undefined]],
    [
      'en-US',
      'incomplete',
      ['-', '$', '-$', '.', '(', '($1,2', 'U', 'US', '5 us', '5 dol', '1,', '4,50', '1 2'],
    ],
    ['en-US', '1.00', ['1', '1.', '$1', '1 USD']],
    ['en-US', 'separator', ['1,2345', '1234,5', '0,5', '1,2.', '1.2.', '4,50 $']],
    ['en-US', 'decimals', ['1.234', '1.000']],
    ['en-US', 'text', ['x', '--', ')', '€', '5 x', '1,,', 5, {}]],
    ['en-US', 'sign', ['-5-', '(-5', '5)']],
    ['en-US', 'currency', ['€5', '5 EUR']],
    ['de-DE', 'incomplete', ['1.', '1.2', '4.50', ',', '5 E', '5 Eu']],
    ['de-DE', '1234.50', ['1.234,5', '1234,50 €']],
    ['de-DE', 'decimals', ['1,000']],
    ['fr-CH', 'incomplete', ['1 2', "1'23", '5 CH', 'F']],
    ['fr-CH', '4.50', ['4.5', '4,5']],
    ['ar-EG', 'incomplete', ['١٬', '١٬٢', '٫', '٥ ج', '؜-']],
    ['ar-EG', '1234.50', ['١٬٢٣٤٫٥', '1234.5', '1234٫5']],
    ['en-IN', 'incomplete', ['1,2', '1,23,', '1,23,4', '12,34,56', 'R']],
    ['en-IN', 'separator', ['1,2,', '1,234,56,']],
    ['ja-JP', 'incomplete', ['１，２', '（５', '￥']],
  ])('%s: %s', (locale, expected, texts) => {
    const found = texts.map((text) => [
      text,
      outcome(readInput(text, { money: own, currency: HOME[locale], locale })),
    ]);
    expect(found).toEqual(texts.map((text) => [text, expected]));
  });

  test('the value is on that calculator, and the limits may be on another', () => {
    const limits = { ...US, money: own, min: money('5', USD), max: money('10', USD).toJSON() };
    expect(readInput('5', limits).value).toStrictEqual(own('5', USD));
    expect(['4.99', '10', '10.01', '-', '1,2'].map((text) => outcome(readInput(text, limits)))).toEqual([
      'range',
      '10.00',
      'range',
      'incomplete',
      'incomplete',
    ]);
  });
});

test('no start of a formatted amount is called invalid', () => {
  const cases = fc.tuple(
    fc.constantFrom(...Object.keys(HOME), 'es-ES', 'nl-NL', 'he-IL', 'fa-IR', 'bn-BD', 'pt-BR'),
    fc.constantFrom(USD, EUR, KWD, JPY),
    fc.constantFrom({}, { currencyDisplay: 'code' }, { currencySign: 'accounting' }),
    fc.integer(),
  );
  const check = ([locale, currency, style, amount]) => {
    const text = format(money({ amount, currency }), { locale, ...style });
    const options = { money, currency, locale, ...style };
    for (let end = 1; end < text.length; end++)
      expect(
        readInput(text.slice(0, end), options).error,
        `${text.slice(0, end)} of ${text}`,
      ).toBeUndefined();
    expect(readInput(text, options).value.amount).toBe(amount);
  };
  fc.assert(fc.property(cases, check), { seed: 12, numRuns: 150 });
});

test.each([
  ['1.234', { scale: 3 }, '1.234'],
  ['1.235', { rounding: 'halfEven' }, '1.24'],
  ['5k', { notation: 'compact' }, '5000.00'],
  ['5 buc', { symbol: 'bucks' }, 'incomplete'],
  ['9'.repeat(20), {}, 'range'],
])('%s with %j is %s', (text, options, expected) => {
  expect(outcome(readInput(text, { ...US, ...options }))).toBe(expected);
});

test.each([
  [{ maximumFractionDigits: 0 }, 'INVALID_ARGUMENT'],
  [{ signDisplay: 'never' }, 'INVALID_ARGUMENT'],
  [{ locale: undefined }, 'INVALID_ARGUMENT'],
  [{ locale: 'zz' }, 'INVALID_ARGUMENT'],
  [{ money: undefined }, 'INVALID_ARGUMENT'],
  [{ rounding: 'halfUp' }, 'INVALID_ARGUMENT'],
  [{ min: '2', max: '1' }, 'INVALID_ARGUMENT'],
  [{ min: 5 }, 'INVALID_AMOUNT'],
  [{ min: money('1', EUR) }, 'CURRENCY_MISMATCH'],
])('%j throws %s, even for blank text', (options, code) => {
  expect(() => readInput('', { ...US, ...options })).toThrow(expect.objectContaining({ code }));
});

test('a field needs a text input', () => {
  expect(() => moneyInput(null, US)).toThrow('must be an <input>');
  expect(() => moneyInput({ type: 'number', setCustomValidity() {} }, US)).toThrow("must be 'text'");
});
