import { ETH, USD } from '@exactmoney/currencies';
import { expect, test } from 'vitest';
import { calculator } from '@exactmoney/calculator-bigint';
import { calculators } from '../../../../tests/support/calculators.js';
import { LOCALES } from '../../../../tests/support/locales.js';
import { bindParse } from '../read/parse.js';
import { format, formatter, formatToParts } from './format.js';
import { toDecimal } from './without-locale.js';

const { money } = calculators[1];
const parse = bindParse(calculator);
const counted = { locale: 'en-US', zeros: 'subscript' };
const error = (code) => expect.objectContaining({ code });

test.each([
  ['0.00000003', {}, '$0.0₇3'],
  ['0.0003', {}, '$0.0003'],
  ['0.00003', {}, '$0.0₄3'],
  ['-0.0000000000120000005', {}, '-$0.0₁₀120000005'],
  ['1000.00003', {}, '$1,000.0₄3'],
  ['0', { minimumFractionDigits: 8 }, '$0.00000000'],
  ['0.00003', { minimumFractionDigits: 8 }, '$0.0₄3000'],
  ['0.000012345', { maximumSignificantDigits: 3 }, '$0.0₄123'],
  ['0.00009999', { maximumSignificantDigits: 2 }, '$0.0001'],
  ['0.000000001', { maximumFractionDigits: 6 }, '$0.00'],
  ['0.000000001', { maximumFractionDigits: 6, dust: true }, '<$0.0₅1'],
  ['0.00000003', { currencyDisplay: 'name' }, '0.0₇3 US dollars'],
  ['0.00000003', { notation: 'compact' }, '$0.0₇3'],
  ['0.00000003', { style: 'decimal', numberingSystem: 'deva' }, '०.०₇३'],
])('%s with %j is %s', (amount, given, expected) => {
  const [a, options] = [money(amount, USD), { ...counted, ...given }];
  expect(format(a, options)).toBe(expected);
  expect(formatter(options)(a)).toBe(expected);
  expect(formatToParts(a, options).reduce((text, { value }) => text + value, '')).toBe(expected);
});

test('the count is within the fraction part', () => {
  expect(formatToParts(money('0.00000003', USD), counted).pop()).toEqual({ type: 'fraction', value: '0₇3' });
});

test('parse reads it back with the option, and refuses it without', () => {
  for (const locale of [...LOCALES.filter((_, index) => index % 12 === 0), 'ar-EG', 'zh-u-nu-hanidec']) {
    for (const amount of ['0.000030000000000000', '-1234.000000000000000105']) {
      const text = format(money(amount, ETH), { ...counted, locale });
      expect(text).toMatch(/₄|₁₅/);
      expect(toDecimal(parse(text, { ...counted, locale, currency: ETH }))).toBe(amount);
      expect(() => parse(text, { locale, currency: ETH })).toThrow(error('INVALID_AMOUNT'));
    }
  }
});

test.each([
  '0₇3',
  '.0₇3',
  '1,0₂5',
  '1,0₄5',
  '1 0₄5',
  '0.0₇',
  '0.0₇03',
  '0.00₇3',
  '0.1₇3',
  '0.₇3',
  '0.0₀₇3',
  '0.0₄1.5',
  '0.0₄10₄1',
  '0.0₉₉₉₉₉1',
])('%s is no amount', (text) =>
  expect(() => parse(text, { ...counted, currency: ETH })).toThrow(error('INVALID_AMOUNT')),
);

test('any other value of zeros is refused', () => {
  expect(() => format(money('1', USD), { zeros: true })).toThrow(error('INVALID_ARGUMENT'));
  expect(() => parse('1', { currency: USD, zeros: 'sub' })).toThrow(error('INVALID_ARGUMENT'));
});
