import { equal, isMoney, MoneyError } from '@exactmoney/core';
import { getCurrency, USD } from '@exactmoney/currencies';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { check } from '../../../../tests/support/oracle.js';
import { format } from '../show/format.js';
import { OPTION_NAMES } from '../options/options.js';
import { bindSafeParse } from './parse.js';

const { money, calculator } = calculators[0];
const safeParse = bindSafeParse(calculator);

const token = (code) => ({ code, base: 10, exponent: 2 });
const at = (code, locale, more) => ({ currency: getCurrency(code), locale, ...more });
const us = at('USD', 'en-US');
const de = at('EUR', 'de-DE');
const compact = { notation: 'compact' };

/** The amount, or else the error's reason, or else its code. */
function read(text, options) {
  const result = safeParse(text, options);
  return result.ok ? String(result.value) : (result.error.reason ?? result.error.code);
}

function rows(title, list) {
  describe(title, () => {
    const cases = list.flatMap(([texts, options, expected]) =>
      texts.map((text) => [text, expected, options]),
    );
    test.each(cases)('%j is %s', (text, expected, options) => expect(read(text, options)).toBe(expected));
  });
}

rows('dashes', [
  [['105. –', 'Fr. 105.—', '105 .-', '105. - -', 'CHF 105.‒‒', '105.\t−'], at('CHF', 'de-CH'), '105.00'],
  [['5, - €', '5 ,- €', '€ 5,=', '5,---', '5: -'], de, '5.00'],
  [['₹500/ -', 'Rs. 500 /-', 'Rs.500/=', 'Rs.500', '₹. 500'], at('INR', 'en-IN'), '500.00'],
  [['-5, –', '5,00-', '5,00 € -', '5-'], de, '-5.00'],
  [['¥10,000-', '￥１０，０００－', '10,000円 ―', '10000-'], at('JPY', 'ja-JP'), 'ambiguous'],
  [['¥10,000.-'], at('JPY', 'ja-JP'), '10000'],
  [['¥100.00-'], at('CNY', 'zh-CN'), 'ambiguous'],
  [['₩10,000-', '10000-'], at('KRW'), 'ambiguous'],
  [['10,000-', '-¥10,000'], at('JPY', 'en-US'), '-10000'],
  [['Fr. –.50', 'Fr.-.50', '- .50', '50 Fr.-'], at('CHF', 'de-CH'), 'ambiguous'],
  [['-,50 €', '€ –,50'], de, 'ambiguous'],
  [['12,50 €.-'], de, 'ambiguous'],
  [['-,50'], at('EUR'), 'ambiguous'],
  [['kr -,50'], at('NOK', 'nb-NO'), 'ambiguous'],
  [['-.50', '-$.50', '$-.50'], us, '-0.50'],
  [['-0,50', '0,50 kr.-'], at('DKK', 'da-DK'), '-0.50'],
]);

rows('a point after a symbol', [
  [['₹.500/-', '₹.50', '₹ .500', 'INR.500', 'Rs .50/-'], at('INR', 'en-IN'), 'ambiguous'],
  [['₹.1,500'], at('INR', 'en-IN'), '1500.00'],
  [['₦.500'], at('NGN', 'en-NG'), 'ambiguous'],
  [['$.500'], us, 'ambiguous'],
  [['EUR .500', '€.50'], de, 'separator'],
  [['$.50', 'USD .50'], us, '0.50'],
  [['$.125'], { ...us, scale: 3 }, '0.125'],
  [['KD.500'], at('KWD', 'en'), 'ambiguous'],
  [['KD .500'], at('KWD', 'en'), '0.500'],
  [['₿.5'], at('BTC'), '0.50000000'],
]);

rows('a symbol that is also a magnitude', [
  [['5k', '5K', '5 K', 'K5k', 'MMK 5K'], at('MMK', 'en-US'), 'ambiguous'],
  [['5k'], at('MMK', 'my-MM'), 'ambiguous'],
  [['5k', '5 K'], at('ZMW', 'en-ZM'), 'ambiguous'],
  [['5L', '5 L'], at('HNL', 'en-IN'), 'ambiguous'],
  [['5 L', 'L5'], at('HNL', 'es-HN'), '5.00'],
  [['K5', '5 Ks', '5 K'], at('MMK', 'my-MM'), '5.00'],
  [['5,00 K'], at('MMK', 'de-DE', { currencyDisplay: 'narrowSymbol' }), '5.00'],
  [['5K'], at('MMK', 'en-US', compact), 'ambiguous'],
  [['K5K', '5K MMK'], at('MMK', 'en-US', compact), '5000.00'],
]);

rows('three decimals', [
  [['€1.000', '1.000', '-€25.500'], at('EUR', 'en-US'), 'decimals'],
  [['1,000', '1,000\u00a0€'], { ...de, scale: 2 }, 'decimals'],
  [['1,000'], { ...de, scale: 3 }, '1.000'],
  [['1,000'], { ...de, minimumFractionDigits: 3 }, '1.00'],
  [['1,000'], { ...de, minimumSignificantDigits: 4 }, '1.00'],
  [['1,000'], { ...de, rounding: 'floor' }, '1.00'],
]);

rows('codes with digits', [
  [['USD19.99', 'USD1 19.99', '19.99 USD1'], { currency: [USD, token('USD1')] }, '19.99'],
  [['USD1.99'], { currency: [USD, token('USD1')] }, '1.99'],
  [['USD1,000'], { ...us, currency: [USD, token('USD1')] }, '1000.00'],
  [['USD19.99'], { currency: token('USD1') }, 'currency'],
  [['5,00 1INCH', '1INCH 5'], { ...de, currency: token('1INCH') }, '5.00'],
]);

rows('debits and credits', [
  [['5.00 DR', '5dr', 'Dr. $5', '$5 (Dr)', '-5'], { ...us, debit: 'negative' }, '-5.00'],
  [['5.00 CR', '5 Cr.', '5'], { ...us, debit: 'negative' }, '5.00'],
  [['5 DR'], { ...us, debit: 'positive' }, '5.00'],
  [['5 CR'], { ...us, debit: 'positive' }, '-5.00'],
  [['-5 DR', '(5) CR', '5 DR CR'], { ...us, debit: 'negative' }, 'sign'],
  [['5 DR', 'CR 5'], us, 'ambiguous'],
  [['₹5 Cr'], at('INR', 'en-IN', { ...compact, debit: 'negative' }), 'ambiguous'],
]);

rows('compact amounts', [
  [['$54K', '54 k USD', '54k$', '$0.054M', '54 thousand'], { ...us, ...compact }, '54000.00'],
  [['($1.5bn)', '-1.5B'], at('USD', undefined, compact), '-1500000000.00'],
  [['5KK', '5e3K', 'K5', '5 kg', '1M500'], { ...us, ...compact }, 'text'],
  [['$1.234567K'], { ...us, ...compact }, 'decimals'],
  [['1,5 Mio. €', '1,5 Millionen Euro', '1,5M'], { ...de, ...compact }, '1500000.00'],
  [['5万円'], at('JPY', 'ja-JP', compact), '50000'],
  [['₹1.2Cr', '120 lakh'], at('INR', 'en-IN', compact), '12000000.00'],
  [['5 B'], at('TRY', 'tr-TR', compact), 'ambiguous'],
  [['5 M'], at('IDR', 'id-ID', compact), 'ambiguous'],
  [['5 kr'], at('ZAR', 'en-ZA', compact), 'text'],
]);

rows('T and B outside English', [
  [['5 T€', '5T', '5 t', '5 B€', '5b'], { ...de, ...compact }, 'ambiguous'],
  [['5 T kr', '5 B'], at('SEK', 'sv-SE', compact), 'ambiguous'],
  [['5T', '5B'], at('JPY', ['zz', 'ja-JP', 'en'], compact), 'ambiguous'],
  [['500B', '500 b', '-1.5B.'], at('THB', 'th-TH', compact), 'ambiguous'],
  [['฿5B', '5B THB', '5 พันล้าน', '5bn'], at('THB', 'th-TH', compact), '5000000000.00'],
  [['5B'], at('PHP', 'fil-PH', compact), '5000000000.00'],
  [['5 T'], at('IDR', 'id-ID', compact), '5000000000000.00'],
  [['5T', '5000B'], at('EUR', 'EN-de', compact), '5000000000000.00'],
  [['5 Tausend €', '5k'], { ...de, ...compact }, '5000.00'],
]);

const [GBP, GBp] = [getCurrency('GBP'), token('GBp')];

rows('a code with a small last letter', [
  [
    ['4,082 GBp', 'GBp4082', '£4082 GBp', 'GBP 5 GBp', '5 ＧＢｐ', '5 GB\u200bp'],
    at('GBP', 'en-GB'),
    'currency',
  ],
  [['5 USd', 'USd$5', '5 GBp'], us, 'currency'],
  [['5 ZAc'], at('ZAR'), 'currency'],
  [['5 gbp', '5 Gbp', '5 GBP', '5 gBp'], at('GBP'), '5.00'],
  [['5 GBp'], { currency: GBP, symbol: 'GBp' }, '5.00'],
  [['5 GBp', 'GBp\u00a05.00', '5 gbp', '5'], { ...us, currency: GBp }, '5.00'],
  [['5 GBP', '£5'], { ...us, currency: GBp }, 'currency'],
  [['5 gbp'], { currency: [GBP, GBp] }, 'ambiguous'],
  [['5 USDt'], at('USDT'), '5.000000'],
  [['5 EUro'], de, '5.00'],
]);

test('pence are told from pounds, or refused with the reason', () => {
  const codeOf = (text) => safeParse(text, { ...us, currency: [GBP, GBp] }).value.currency.code;
  expect(['5 GBp', '5 GBP', '£5', 'GBp\u00a05.00'].map(codeOf)).toEqual(['GBp', 'GBP', 'GBP', 'GBp']);
  for (const text of ['4,082 GBp', '5 ZAc'])
    expect(safeParse(text, at('GBP', 'en-GB')).error.message).toMatch(/Markets write pence/);
});

test('a doubtful dash is not simply to be left out, which would drop a minus', () => {
  const yen = at('JPY', 'ja-JP');
  expect(safeParse('¥10,000-', yen).error.message).toMatch(/with any minus first\.$/);
  expect(read('-¥10,000', yen)).toBe('-10000');
});

rows('reasons', [
  [['', ' \u200b\n'], us, 'empty'],
  [['4,50', '1,,234'], us, 'separator'],
  [['1.2345'], us, 'decimals'],
  [['1.2345'], { ...us, scale: 3 }, 'decimals'],
  [['€5', 'USD $5 USD'], us, 'currency'],
  [['--5', '(5'], us, 'sign'],
  [['1e30', '1e99999', '1'.repeat(10_001)], us, 'range'],
  [['abc', '$54K', 5], us, 'text'],
]);

rows('options', [
  ...[{ locales: 'en-US' }, { style: 'percent' }, { notation: 'short' }, { debit: true }].map((more) => [
    ['4.50'],
    { ...us, ...more },
    'INVALID_ARGUMENT',
  ]),
  [['4.55'], { ...us, maximumFractionDigits: 1, roundingMode: 'floor' }, '4.55'],
  [['$5'], { ...us, currency: [USD, getCurrency('CAD')], currencyDisplay: 'narrowSymbol' }, 'ambiguous'],
]);

const EVERYDAY = `AED Dhs د.إ|ARS $|AUD A$ AU$|BDT Tk ৳|BGN лв|BHD BD|BRL R$|CAD C$|CHF Fr SFr|CLP $|CNY 元 RMB|COP $|CZK Kč Kc
DKK kr|EGP LE L.E ج.م|EUR € euro|GBP £|HKD HK$|HUF Ft|IDR Rp|ILS ₪ NIS ש"ח|INR Rs ₹|JOD JD|JPY 円|KES KSh|KRW 원|KWD KD
KZT ₸ тг|LKR Rs|MAD DH|MXN Mex$|MYR RM|NGN ₦ N|NOK kr|NZD NZ$|PEN S/|PHP ₱ P|PKR Rs|PLN zł zl|QAR QR|RON lei|RSD din дин
RUB ₽ руб р|SAR SR ر.س|SEK kr|SGD S$|THB ฿ บาท|TRY TL ₺|TWD NT$ 元|UAH грн|USD US$|VND đ ₫ VNĐ|ZAR R`;

test.each(EVERYDAY.split(/[|\n]/))('reads the everyday symbols of %s', (row) => {
  const [code, ...symbols] = row.split(' ');
  const currency = getCurrency(code);
  for (const symbol of symbols) {
    for (const text of [`${symbol}75`, `${symbol} 75`, `${symbol}. 75`, `75${symbol}`, `75 ${symbol}.`]) {
      expect(read(text, { currency }), text).toBe(String(money('75', currency)));
    }
  }
});

test.each([
  'en-IN',
  'de',
  'fr',
  'ru',
  'pl',
  'ar-EG',
  'bn',
  'sw',
  'si',
  'ne',
  'ja',
  'zh',
  'ko',
  'sv',
  'pt',
  'th',
])('reads the compact amounts that format prints in %s', (locale) => {
  const options = { currency: USD, locale, ...compact };
  for (const amount of ['12', '1200', '-25000', '310000', '1000000', '-52000000', '2000000000']) {
    const text = format(money(amount, USD), options);
    const result = safeParse(text, options);
    expect(result.ok && equal(result.value, money(amount, USD)), text).toBe(true);
  }
});

test('any JSON value as the text or an option gives money or a MoneyError', () => {
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom({ toString: 1 }, [{ toString: 1 }]));
  const name = fc.constantFrom(...OPTION_NAMES, 'scale', 'rounding', 'debit');
  const options = fc.oneof(
    value,
    fc.tuple(name, value).map(([key, given]) => ({ ...us, [key]: given })),
  );
  check(
    fc.property(fc.oneof(fc.constantFrom('1.000', '$5'), value), options, (text, given) => {
      const result = safeParse(text, given);
      expect(result.ok ? isMoney(result.value) : result.error instanceof MoneyError).toBe(true);
    }),
    3000,
  );
});

afterEach(() => vi.unstubAllGlobals());

test('with a bare Intl it still tells which locales there are, and trusts no English word but K', () => {
  const Full = Intl.NumberFormat;
  function NumberFormat(locale, options) {
    return new Full(locale, { ...options, notation: 'standard' });
  }
  vi.stubGlobal('Intl', { NumberFormat });
  const options = at('TRY', 'tr-CY', compact);
  expect(['10,75 TL', '5K', '5 B'].map((text) => read(text, options))).toEqual(['10.75', '5000.00', 'text']);
  expect(read('5', { ...options, locale: 'zz' })).toBe('INVALID_ARGUMENT');
});
