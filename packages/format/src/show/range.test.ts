import { ETH, EUR, getCurrency, USD } from '@exactmoney/currencies';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { LOCALES } from '../../../../tests/support/locales.js';
import { formatRange } from './range.js';

const { money } = calculators[1];
const us = { locale: 'en-US' };
const whole = { maximumFractionDigits: 0 };
const named = { currencyDisplay: 'name' };
const ZEROS = '0'.repeat(120);

// A no-break space is written `_` here.
test.each([
  ['3', '5', USD, {}, '$3.00 – $5.00'],
  ['5', '3', USD, {}, '$5.00 – $3.00'],
  ['3', '3.000', USD, {}, '~$3.00'],
  ['2.9', '3.1', USD, whole, '~$3'],
  ['1.999', '2', USD, {}, '$1.999 – $2.00'],
  ['3', '5', EUR, { locale: 'de-DE' }, '3,00–5,00_€'],
  ['1.5', '2.25', ETH, {}, 'ETH_1.5–2.25'],
  ['1.5', '2', ETH, { symbol: 'Ξ' }, 'Ξ_1.5–2'],
  ['1.5', '2', { code: 'WBTC', base: 10, exponent: 8 }, { symbol: '₿' }, '₿1.5 – ₿2'],
  ['1', '2', { code: 'USDC', base: 10, exponent: 6 }, named, '1–2 USDC'],
  ['9007199254740992', '9007199254740993', USD, whole, '$9,007,199,254,740,992 – $9,007,199,254,740,993'],
  ['10000001', '20000001', USD, { ...whole, ...named }, '10,000,001–20,000,001 US dollars'],
  ['1000001', '20000001', USD, whole, '$1,000,001 – $20,000,001'],
  ['20000001', '1000001', USD, whole, '$20,000,001 – $1,000,001'],
  ['0.000000003', '0.00000003', USD, {}, '$0.000000003 – $0.00000003'],
  ['0.100000000000', '0.200000000001', USD, {}, '$0.10 – $0.200000000001'],
  ['0.000000003', '0.00000003', USD, { zeros: 'subscript' }, '$0.0₈3 – $0.0₇3'],
  [`1${ZEROS}`, `10${ZEROS}`, USD, { notation: 'scientific' }, '$1.00E120 – $1.00E121'],
  [`0.${ZEROS}1`, `0.${ZEROS}01`, USD, { notation: 'scientific' }, '$1.00E-121 – $1.00E-122'],
  ['0.001', '5', USD, { maximumFractionDigits: 2, dust: true }, '<$0.01 – $5.00'],
  ['0.001', '0.01', USD, { maximumFractionDigits: 2, dust: true }, '<$0.01 – $0.01'],
  ['0.001', '0.002', USD, { maximumFractionDigits: 2, dust: true }, '<$0.01'],
  ['0.001', '5', USD, { locale: 'ja', maximumFractionDigits: 2, dust: true }, '<$0.01 ～ $5.00'],
])('formatRange of %s and %s, case %#', (low, high, currency, options, expected) => {
  const text = formatRange(money(low, currency), money(high, currency), { ...us, ...options });
  expect(text.replaceAll('\u00a0', '_')).toBe(expected);
});

test('each end may be on any calculator, or a snapshot', () => {
  const ends = (text) =>
    calculators.map((each) => each.money(text, USD)).flatMap((a) => [a, JSON.parse(JSON.stringify(a))]);
  for (const low of ends('-3'))
    for (const high of ends('5')) expect(formatRange(low, high, us)).toBe('-$3.00 – $5.00');
});

test.each([
  ['CURRENCY_MISMATCH', money('5', EUR), us],
  ['CURRENCY_MISMATCH', money('5', USD), { currency: 'EUR' }],
  ['INVALID_SNAPSHOT', { amount: 'five', currency: USD, scale: 2 }, us],
  ['INVALID_ARGUMENT', money('5', USD), { maxDigits: 2 }],
])('formatRange throws %s, case %#', (code, high, options) => {
  expect(() => formatRange(money('3', USD), high, options)).toThrow(expect.objectContaining({ code }));
});

/** The documented difference: Intl inflects the name for the 822 of "822 million", and we for the millions. */
function withNameOfMillions(intl, low, high) {
  const { locale, currency } = intl.resolvedOptions();
  const whole = { style: 'currency', currency, currencyDisplay: 'name', maximumFractionDigits: 0 };
  const name = new Intl.NumberFormat(locale, whole)
    .formatToParts(1e6)
    .find(({ type }) => type === 'currency').value;
  return intl
    .formatRangeToParts(low, high)
    .map(({ type, value }) => (type === 'currency' ? name : value))
    .join('');
}

test('formatRange equals Intl in every locale', () => {
  const amount = fc.oneof(
    fc.constantFrom(0, 1, 1.001, -1, -0.001, 2, 5, 21, 1000, 2000, 999999, 1e6, 2e6),
    fc.integer({ min: -3000, max: 30000 }).map((cents) => cents / 100),
    fc.integer({ min: 0, max: 2e9 }),
  );
  const choices = fc.record({
    currency: fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'CHF'),
    words: fc.record(
      {
        currencyDisplay: fc.constantFrom('name', 'name', 'code', 'narrowSymbol'),
        currencySign: fc.constant('accounting'),
        signDisplay: fc.constantFrom('always', 'never', 'exceptZero', 'negative'),
        notation: fc.constantFrom('standard', 'compact', 'compact', 'scientific', 'engineering'),
        compactDisplay: fc.constant('long'),
        style: fc.constantFrom('currency', 'currency', 'decimal'),
      },
      { requiredKeys: [] },
    ),
    digits: fc.constantFrom(
      { minimumFractionDigits: 0, maximumFractionDigits: 0 },
      { minimumFractionDigits: 0, maximumFractionDigits: 2 },
      { minimumFractionDigits: 2, maximumFractionDigits: 2 },
      { minimumFractionDigits: 2, maximumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' },
      { maximumSignificantDigits: 2 },
      { minimumSignificantDigits: 3, maximumSignificantDigits: 3 },
    ),
    pairs: fc.array(fc.tuple(amount, amount), { minLength: 8, maxLength: 8 }),
  });
  const wrong = [];
  fc.sample(choices, { seed: 4217, numRuns: LOCALES.length }).forEach((choice, turn) => {
    const { currency, words, digits, pairs } = choice;
    const options = { locale: LOCALES[turn], currency, ...words, ...digits };
    const intl = new Intl.NumberFormat(options.locale, { style: 'currency', ...options });
    const of = (value) => money(String(value), getCurrency(currency));
    for (const [low, high] of [...pairs, [pairs[0][0], pairs[0][0]]]) {
      const [ours, theirs] = [formatRange(of(low), of(high), options), intl.formatRange(low, high)];
      const namedMillions = words.notation === 'compact' && words.currencyDisplay === 'name' && high >= 1e6;
      if (ours !== theirs && !(namedMillions && ours === withNameOfMillions(intl, low, high)))
        wrong.push(`${low} ${high} ${JSON.stringify(options)}: ${ours} is not ${theirs}`);
    }
  });
  expect(wrong).toEqual([]);
}, 60_000);
