import { getCurrency, USD } from '@exactmoney/currencies';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { LOCALES } from '../../../../tests/support/locales.js';
import { check, decimalText, MODES } from '../../../../tests/support/oracle.js';
import { outcome, table } from '../../../../tests/support/table.js';
import { format, formatter, formatToParts } from './format.js';

const { money } = calculators[1];
const two = { maximumFractionDigits: 2 };

// A no-break space is written `_` here.
table('format', (a, options) => format(a, { locale: 'en-US', ...options }).replaceAll('\u00a0', '_'), [
  ['USD -0.01', '-$0.01'],
  ['USD -1.999', two, '-$2.00'],
  ['USD -1.999', '-$1.999'],
  ['USD 1.5000', '$1.50'],
  ['USD 2', '$2.00'],
  ['HUF 1.50', 'HUF_1.50'],
  ['EUR 1234.50', { locale: 'de-DE' }, '1.234,50_€'],
  ['EGP 1234.50', { locale: 'ar-EG' }, '\u200f١٬٢٣٤٫٥٠_ج.م.\u200f'],
  ['ETH 1.5', 'ETH_1.5'],
  ['ETH 2.000000', 'ETH_2'],
  ['USDC -1234.500000', '-USDC_1,234.5'],
  ['USDC 1.5', { locale: 'de-DE', currencyDisplay: 'name' }, '1,5_USDC'.replace('_', ' ')],
  ['BTC 0.5', { symbol: '₿' }, '₿0.5'],
  ['BTC 0.5', { symbol: '₿', locale: 'de-DE' }, '0,5_₿'],
  ['BTC 5', { symbol: 'sat' }, 'sat_5'],
  ['USD 1@24', '$0.000000000000000000000001'],
  ['USD 1.5', { minimumFractionDigits: 24 }, '$1.500000000000000000000000'],
  ['USD 1@24', { currencyDisplay: 'name' }, '0.000000000000000000000001 US dollars'],
  ['USD 20.00', { minimumFractionDigits: 0, ...two }, '$20'],
  ['USD 20.504', { minimumFractionDigits: 0, ...two }, '$20.5'],
  ['USD 1.005', { ...two, roundingMode: 'halfOdd' }, '$1.01'],
  ['USD 1.009', { ...two, roundingMode: () => false }, '$1.00'],
  ['USD 999999.00', { notation: 'compact' }, '$1M'],
  ['USD 1234.50', { notation: 'scientific' }, '$1.2345E3'],
  ['USD 1@200', { notation: 'engineering' }, '$10.00E-201'],
  ['USD 1234.50', { style: 'decimal' }, '1,234.50'],
  ['ETH 0.00004', { maximumFractionDigits: 4, dust: true, style: 'decimal' }, '<0.0001'],
  ['USD -0.001', { ...two, dust: true }, '>-$0.01'],
  ['USD 0.005', { ...two, dust: true }, '$0.01'],
  ['USD 0.000', { ...two, dust: true }, '$0.00'],
  ['USD -0.001', { ...two, signDisplay: 'negative' }, '$0.00'],
  ['MGA5 7@1', 'MGA5_1.4'],
  ['LSD 1@1', 'ROUNDING_REQUIRED'],
  ['LSD 1@1', { maximumSignificantDigits: 3 }, 'LSD_0.00417'],
  ['USD 1.00', { currency: 'EUR' }, 'CURRENCY_MISMATCH'],
  ['USD 1.00', { minimumFractionDigits: 1e9 }, 'LIMIT_EXCEEDED'],
  ['USD 1@10000', 'LIMIT_EXCEEDED'],
  [1, 'INVALID_ARGUMENT'],
  ...[
    { locale: 'en_US' },
    { style: 'percent' },
    { signDisplay: 'sometimes' },
    { roundingMode: 'up' },
    { symbol: '' },
    { rounding: 'floor' },
    { maximumFractionDigits: -1 },
    { minimumFractionDigits: 3, ...two },
  ].map((options) => ['USD 1.00', options, 'INVALID_ARGUMENT']),
]);

/** Intl's parts, once ICU has compiled the format: its first two calls garble some names. */
function intlParts(locale, options, text) {
  const intl = new Intl.NumberFormat(locale, { style: 'currency', ...options });
  for (let call = 0; call < 3; call++) intl.format(0);
  return intl.formatToParts(text);
}

function expectLikeIntl(locale, code, text, options) {
  const a = money(text, getCurrency(code));
  const expected = intlParts(locale, { currency: code, ...options }, text);
  const context = JSON.stringify([locale, code, text, options]);
  expect(formatToParts(a, { locale, ...options }), context).toEqual(expected);
  expect(format(a, { locale, ...options }), context).toBe(expected.map((part) => part.value).join(''));
}

test('equals Intl in every locale', () => {
  expect(LOCALES.length).toBeGreaterThan(300);
  const digits = { minimumFractionDigits: 2, ...two };
  for (const locale of LOCALES) {
    for (const text of ['-1234567890.12', '1234.5', '0']) {
      expectLikeIntl(locale, 'EUR', text, digits);
      expectLikeIntl(locale, 'CVE', text, { ...digits, currencySign: 'accounting' });
    }
    expectLikeIntl(locale, 'HUF', '-50.25', { ...digits, currencyDisplay: 'name' });
    expectLikeIntl(locale, 'USD', '1250000', { notation: 'compact' });
  }
});

test('equals Intl under random options', () => {
  const digitOptions = fc.oneof(
    fc
      .tuple(fc.nat(3), fc.nat(4))
      .map(([least, more]) => ({ minimumFractionDigits: least, maximumFractionDigits: least + more })),
    fc.nat(5).map((most) => ({ maximumFractionDigits: most })),
    fc.tuple(fc.nat(3), fc.nat(4)).map(([least, more]) => ({
      minimumSignificantDigits: least + 1,
      maximumSignificantDigits: least + 1 + more,
    })),
    fc.record({
      minimumFractionDigits: fc.constant(0),
      maximumFractionDigits: fc.nat(3),
      maximumSignificantDigits: fc.integer({ min: 1, max: 5 }),
      roundingPriority: fc.constantFrom('morePrecision', 'lessPrecision'),
    }),
    fc
      .constantFrom(5, 25, 100)
      .map((roundingIncrement) => ({ roundingIncrement, minimumFractionDigits: 2, ...two })),
  );
  const otherOptions = fc.record(
    {
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
      signDisplay: fc.constantFrom('auto', 'always', 'exceptZero', 'negative', 'never'),
      useGrouping: fc.constantFrom(true, false, 'min2', 'auto'),
      notation: fc.constantFrom('standard', 'standard', 'compact', 'compact', 'scientific', 'engineering'),
      compactDisplay: fc.constantFrom('short', 'long'),
      roundingMode: fc.constantFrom(...MODES.slice(0, -1)),
      trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
      numberingSystem: fc.constantFrom('latn', 'arab', 'hanidec'),
      minimumIntegerDigits: fc.constantFrom(1, 1, 1, 5),
    },
    { requiredKeys: [] },
  );
  const amounts = fc.oneof(
    fc.bigInt(-30n, 30n),
    fc.bigInt(-99999n, 99999n),
    fc.bigInt(-(10n ** 15n), 10n ** 15n),
    fc.constantFrom(999999n, 1000n),
  );
  const codes = fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'CHF', 'INR');
  check(
    fc.property(
      fc.constantFrom(...LOCALES),
      codes,
      amounts,
      fc.nat(5),
      digitOptions,
      otherOptions,
      (locale, code, amount, scale, digits, others) => {
        expectLikeIntl(locale, code, decimalText(amount, scale), { ...digits, ...others });
      },
    ),
    Number(process.env.RUNS ?? 3000),
  );
});

test.each(['en-US', 'en-IN', 'es-ES', 'ar-EG'])(
  '400 digits in %s equal what Intl makes of the bigint',
  (locale) => {
    const amount = -(7n ** 473n);
    const intl = new Intl.NumberFormat(locale, { style: 'currency', currency: 'USD' });
    expect(format(money(String(amount), USD), { locale })).toBe(intl.format(amount));
  },
);

test('a formatter checks its options at once, and does not follow later changes', () => {
  expect(outcome(() => formatter({ locale: 'en_US' }))).toBe('INVALID_ARGUMENT');
  const options = { locale: ['en-US'] };
  const show = formatter(options);
  expect(format(money('1', USD), options)).toBe('$1.00');
  options.locale[0] = 'en-GB';
  expect([money('1', USD)].map(show)).toEqual(['$1.00']);
  expect(format(money('1', USD), options)).toBe('US$1.00');
});

test("the default locale is the engine's", () => {
  const intl = new Intl.NumberFormat(undefined, { style: 'currency', currency: 'USD' });
  expect(format(money('1234.5', USD))).toBe(intl.format(1234.5));
});

afterEach(() => vi.unstubAllGlobals());

test('without Intl it says what is missing', () => {
  vi.stubGlobal('Intl', undefined);
  expect(() => format(money('1', USD), { locale: 'en-x-none' })).toThrow(/needs Intl.NumberFormat/);
});
