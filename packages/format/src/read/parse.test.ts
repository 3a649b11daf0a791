import { equal, isMoney, MoneyError } from '@exactmoney/core';
import {
  BTC,
  CAD,
  CHF,
  DKK,
  EGP,
  EUR,
  getCurrency,
  INR,
  JPY,
  KWD,
  NOK,
  PLN,
  SEK,
  USD,
  USDC,
} from '@exactmoney/currencies';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { LOCALES } from '../../../../tests/support/locales.js';
import { check, decimalText } from '../../../../tests/support/oracle.js';
import { large, MGA5, outcome, table } from '../../../../tests/support/table.js';
import { format } from '../show/format.js';
import { bindParse, bindSafeParse } from './parse.js';

const us = { currency: USD, locale: 'en-US' };
const de = { currency: EUR, locale: 'de-DE' };
const sv = { currency: SEK, locale: 'sv-SE' };
const any = { currency: USD };

table(
  'parse',
  function ({ text }, options) {
    return bindParse(this.calculator)(text.valueOf(), options);
  },
  [
    [
      [
        '$2,400.00 ',
        '\ufeff 2400\r\n',
        '2 400',
        "2'400.00",
        '2’400',
        '2\u202f400',
        'usd 2400',
        '2400USD',
        'US$2,400',
        '$2,400 USD',
      ],
      us,
      'USD 2400.00',
    ],
    [
      [
        '2400 us DOLLARS',
        '+$2400',
        '2400+',
        '2400.',
        '2,400.-',
        '2.4E+3',
        '24e2',
        '＄２，４００．００',
        '٢٤٠٠',
        '२,४००',
        '2400.0000',
      ],
      us,
      'USD 2400.00',
    ],
    [
      ['-$5', '$-5', '- $ 5', '5-', '$5.00-', '($5.00)', '$(5)', '(5) USD', '−5', '–5', '（５）'],
      us,
      'USD -5.00',
    ],
    [['.5', '$.50', '5E-1'], us, 'USD 0.50'],
    [['-0', '(0.00)'], us, 'USD 0.00'],
    [['-7.000'], de, 'EUR -7000.00'],
    [['1.234,-', '1.234,– €', '1234,--', '1 234 Euro', '1,234E+3', '1234.-'], de, 'EUR 1234.00'],
    [['US $5', '5 dollars'], us, 'USD 5.00'],
    [['Rs. 500', '₹500/-'], { currency: INR, locale: 'en-IN' }, 'INR 500.00'],
    [['S/. 500'], { currency: getCurrency('PEN'), locale: 'es-PE' }, 'PEN 500.00'],
    [['S/.500'], { currency: getCurrency('PEN'), locale: 'es-PE' }, 'PEN 500.00'],
    [['12,-'], de, 'EUR 12.00'],
    [['−85,00', '-85:-', '-85 kr.'], sv, 'SEK -85.00'],
    [['1.234,56', '1,234.56', '1 234,56', '1234.56', '١٬٢٣٤٫٥٦'], any, 'USD 1234.56'],
    [['1,234,567', '1.234.567', '12,34,567', '1.234.567,-', '1.234567E+6'], any, 'USD 1234567.00'],
    [['₹12,34,567.50'], { currency: INR, locale: 'en-IN' }, 'INR 1234567.50'],
    [['1,234.50', '١٬٢٣٤٫٥٠ ج.م.'], { currency: EGP, locale: 'ar-EG' }, 'EGP 1234.50'],
    [['12,50 ZŁ'], { currency: PLN }, 'PLN 12.50'],
    [['1 234,50', '1 234.50'], { currency: CHF, locale: 'fr-CH' }, 'CHF 1234.50'],
    [['500円'], { currency: JPY, locale: 'ja-JP' }, 'JPY 500'],
    [['0,125', '0.125'], { currency: KWD }, 'KWD 0.125'],
    [['₿0.5', '0.5 btc'], { currency: BTC }, 'BTC 0.50000000'],
    [['0.5 coins'], { currency: BTC, symbol: 'coins' }, 'BTC 0.50000000'],
    [['EUR 1,234.50', '€1234.5'], { currency: [EUR, USD] }, 'EUR 1234.50'],
    [['5 USDC'], { currency: [USD, USDC] }, 'USDC 5.000000'],
    [['$5'], { currency: [USD, CAD], locale: 'en-US' }, 'USD 5.00'],
    [['$5'], { currency: [USD, CAD], locale: 'en-CA' }, 'CAD 5.00'],
    [['CA$5', '$5 cad'], { currency: [USD, CAD] }, 'CAD 5.00'],
    [['1.4'], { currency: MGA5 }, 'MGA5 7@1'],
    [['1,234'], { ...de, scale: 3 }, 'EUR 1.234'],
    [['1,235'], { ...de, rounding: 'halfEven' }, 'EUR 1.24'],
    [['90,071,992,547,409.92'], us, large('USD 90071992547409.92')],
    [['1,234', '1,000', '25,000 EUR', '€1,000', '0,001', '1,2345 €'], de, 'ROUNDING_REQUIRED'],
    [['1.234', '1,234', '1.000', '$12,345', 'USD.50'], any, 'AMBIGUOUS_AMOUNT'],
    [['$5', '5'], { currency: [USD, CAD] }, 'AMBIGUOUS_AMOUNT'],
    [['5 kr'], { currency: [SEK, NOK, DKK], locale: 'de-DE' }, 'AMBIGUOUS_AMOUNT'],
    [['£5', '5 EUR', '5 eur', 'CA$5', '5 USDC', '$5 CAD'], us, 'CURRENCY_MISMATCH'],
    [['€5 USD'], { currency: [EUR, USD] }, 'CURRENCY_MISMATCH'],
    [
      [
        '4,50',
        '1234,567',
        '1,23,4',
        '0,123',
        '1.2.3',
        '1,234 567',
        '1.234,-',
        '1,,234',
        '5,',
        '1,234e3',
        '7 8',
        '1\t234',
      ],
      us,
      'INVALID_AMOUNT',
    ],
    [
      [
        'abc',
        '7 or 8',
        '',
        ' ',
        '$',
        '-',
        '5k',
        '$1.2M',
        '<$0.01',
        '5%',
        '5²',
        '½',
        '1/2',
        '5-7',
        '0x10',
        '1e',
        'NaN',
      ],
      us,
      'INVALID_AMOUNT',
    ],
    [
      ['--5', '-5-', '+-5', '(5', '5)', '(-5)', '-(5)', '()5', '$$$5', '\u202e21', '5 $ 5'],
      us,
      'INVALID_AMOUNT',
    ],
    [['1e999999999', '1'.repeat(10_001)], us, 'LIMIT_EXCEEDED'],
    ...[
      undefined,
      {},
      { currency: [] },
      { currency: 'USD' },
      { ...us, locale: 'xx' },
      { ...us, locale: 'en_US' },
    ].map((options) => [['5'], options, 'INVALID_ARGUMENT']),
    // Boxed, so that the table does not take a text for money.
  ].flatMap(([texts, options, expected]) => texts.map((text) => [{ text: Object(text) }, options, expected])),
);

const { money, calculator } = calculators[1];
const parse = bindParse(calculator);
const safeParse = bindSafeParse(calculator);

test('messages name the cause', () => {
  expect(() => parse('4,50', us)).toThrow(/separator "," .* decimal mark is "\."/);
  expect(() => parse('1.234', any)).toThrow(/"1\.234" or "1234".*locale/);
  expect(() => parse('7 or 8', us)).toThrow(/"or" is not understood/);
  expect(safeParse(5, us).error.code).toBe('INVALID_AMOUNT');
});

function expectRoundTrip(a, options) {
  const text = format(a, options);
  const scale = a.scale > a.currency.exponent ? a.scale : undefined;
  const read = safeParse(text, { ...options, currency: a.currency, scale });
  expect(read.ok ? equal(read.value, a) : read.error.message, JSON.stringify([options, text])).toBe(true);
}

test('reads what format prints, in every locale', () => {
  const codes = ['USD', 'EUR', 'JPY', 'USDC'];
  for (const [at, locale] of LOCALES.entries()) {
    // Outside CI the locales take the currencies in turn.
    for (const code of process.env.EXACTMONEY_CI ? codes : [codes[at % codes.length]]) {
      for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name']) {
        const currencySign = currencyDisplay === 'code' ? 'accounting' : 'standard';
        for (const text of ['-1234567.891', '1234', '1']) {
          expectRoundTrip(money(text, getCurrency(code)), { locale, currencyDisplay, currencySign });
        }
      }
    }
  }
});

test('reads what format prints, for any currency and options', () => {
  const known = Intl.supportedValuesOf('currency').filter(
    (code) => outcome(() => getCurrency(code)) !== 'UNKNOWN_CURRENCY',
  );
  const options = fc.record(
    {
      locale: fc.constantFrom(...LOCALES),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
      signDisplay: fc.constantFrom('auto', 'always', 'exceptZero'),
      useGrouping: fc.boolean(),
      minimumFractionDigits: fc.nat(4),
      notation: fc.constantFrom('standard', 'standard', 'scientific', 'engineering'),
      numberingSystem: fc.constantFrom('latn', 'arab', 'deva', 'fullwide'),
      symbol: fc.constantFrom(undefined, undefined, '₿', 'pts'),
    },
    { requiredKeys: ['locale'] },
  );
  const amounts = fc.oneof(fc.bigInt(-300n, 300n), fc.bigInt(-(10n ** 30n), 10n ** 30n));
  check(
    fc.property(
      fc.constantFrom(...known, 'ETH'),
      amounts,
      fc.nat(5),
      options,
      (code, amount, scale, given) => {
        expectRoundTrip(money(decimalText(amount, scale), getCurrency(code)), given);
      },
    ),
    Number(process.env.RUNS ?? 1000),
  );
});

test.each([
  ['pt-CV', 'CVE'],
  ['pt-PT', 'PTE'],
  ['en-DE', 'EUR'],
  ['de-AT', 'EUR'],
  ['tr-TR', 'TRY'],
  ['en-US', 'ZWL'],
  ['zh-u-nu-hanidec', 'CNY'],
])('reads the peculiar way in which %s writes %s', (locale, code) => {
  for (const text of ['-12345', '12345.5', '0.25']) {
    for (const currencyDisplay of ['symbol', 'name']) {
      expectRoundTrip(money(text, getCurrency(code)), { locale, currencyDisplay, minimumFractionDigits: 0 });
    }
  }
});

test('the shortcut for usual text reads it as the long way does', () => {
  const pieces = fc.constantFrom(
    '0',
    '1',
    '23',
    '456',
    '000',
    '.',
    ',',
    '\u00a0',
    '\u202f',
    '-',
    '$',
    '\u00a0€',
  );
  const settings = [us, de, sv, { currency: KWD, locale: 'de-DE' }, { currency: JPY, locale: 'en-IN' }];
  check(
    fc.property(fc.string({ unit: pieces, maxLength: 5 }), fc.constantFrom(...settings), (text, options) => {
      // A line break sends text the long way.
      expect(outcome(() => parse(text, options))).toBe(outcome(() => parse(`${text}\n`, options)));
    }),
    5000,
  );
});

test('among several currencies, what format prints is read as the long way reads it', () => {
  const token = { code: 'R1', base: 10, exponent: 2 };
  const all = [USD, CAD, EUR, JPY, KWD, SEK, NOK, BTC, token, ...['ZAR', 'CNY', 'MMK'].map(getCurrency)];
  let read = 0;
  check(
    fc.property(
      fc.shuffledSubarray(all, { minLength: 2, maxLength: 4 }),
      fc.constantFrom('en-US', 'en-CA', 'en-ZA', 'de-DE', 'sv-SE', 'ja-JP', 'en-MM'),
      fc.constantFrom('symbol', 'narrowSymbol'),
      fc.array(fc.integer({ min: -200_000, max: 200_000 }), { minLength: 4 }),
      (currency, locale, currencyDisplay, amounts) => {
        const options = { currency, locale, currencyDisplay };
        for (const [at, each] of currency.entries()) {
          const text = format(
            { amount: `${amounts[at]}`, currency: each, scale: each.exponent },
            { locale, currencyDisplay },
          );
          expect(outcome(() => parse(text, options))).toBe(outcome(() => parse(`${text}\n`, options)));
          read += Number(safeParse(text, options).ok);
        }
      },
    ),
    200,
  );
  expect(read).toBeGreaterThan(400);
});

test('a list of currencies is read again after it has changed', () => {
  const options = { currency: [USD, EUR], locale: 'en-US' };
  expect(parse('€5.00', options).currency).toBe(EUR);
  expect(outcome(() => parse('5.00', options))).toBe('AMBIGUOUS_AMOUNT');
  options.currency[1] = JPY;
  expect(outcome(() => parse('€5.00', options))).toBe('CURRENCY_MISMATCH');
  options.currency.pop();
  expect(String(parse('5.00', options))).toBe('5.00');
});

test('random text gives money or a MoneyError, and money has the digits that were typed', () => {
  const pieces = fc.constantFrom(
    ...Array.from("0123456789012345.,.,' -+()$€e\u00a0\u200f−"),
    'USD',
    '000',
    '\ud800',
    '{text}',
  );
  const texts = fc.oneof(fc.string({ unit: pieces, maxLength: 8 }), fc.string({ unit: 'binary' }));
  let read = 0;
  check(
    fc.property(texts, fc.constantFrom(us, de, any, { currency: [USD, EUR] }), (text, options) => {
      const result = safeParse(text, options);
      expect(result.ok ? isMoney(result.value) : result.error instanceof MoneyError).toBe(true);
      if (!result.ok || !/^[^e\u0100-\u1fff\u3000-\u{10ffff}]*$/u.test(text)) return;
      read++;
      const significant = (digits) => digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');
      expect(significant(String(result.value))).toBe(significant(text));
    }),
    20_000,
  );
  expect(read).toBeGreaterThan(500);
});

afterEach(() => vi.unstubAllGlobals());

test('without Intl it reads numbers and codes, and says what a locale needs', () => {
  vi.stubGlobal('Intl', undefined);
  const currency = getCurrency('NZD');
  expect(String(parse('nzd 1.234,56', { currency }))).toBe('1234.56');
  expect(() => parse('1', { currency, locale: 'en-x-none' })).toThrow(/needs Intl/);
});
