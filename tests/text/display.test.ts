import { format, MoneyError, toSnapshot } from 'exactmoney';
import { money } from 'exactmoney/bigint';
import { BTC, ETH, EUR, HUF, JPY, KWD, USD, USDC } from 'exactmoney/currencies';
import { display } from 'exactmoney/display';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { calculators } from '../support/calculators.js';
import { LOCALES } from '../support/locales.js';

const us = { locale: 'en-US' };
const stored = { amount: '1999', currency: USD, scale: 2 };

function refusal(call, Class = MoneyError) {
  try {
    return `gave ${call()}`;
  } catch (error) {
    expect(error).toBeInstanceOf(Class);
    expect(error.message).toMatch(/Use format\(\)\.$/);
    return error.code;
  }
}

const OPTIONS = fc.record(
  {
    currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', undefined),
    currencySign: fc.constantFrom('standard', 'accounting'),
    signDisplay: fc.constantFrom('auto', 'always', 'exceptZero', 'negative', 'never'),
    useGrouping: fc.constantFrom(true, false, 'always', 'auto', 'min2'),
    numberingSystem: fc.constantFrom('latn', 'arab', 'deva', 'hanidec', 'adlm'),
    trailingZeroDisplay: fc.constantFrom('auto', 'stripIfInteger'),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const CASES = fc.record({
  options: OPTIONS,
  currency: fc.constantFrom(USD, EUR, JPY, KWD, HUF, BTC, ETH, { code: 'PTS', base: 10, exponent: 4 }),
  scale: fc.oneof(fc.nat(4), fc.nat(20)),
  amount: fc.bigInt(1n, 10n ** 7n),
  huge: fc.bigInt(10n ** 15n, 10n ** 60n),
});

test('it gives the text of format in every locale', () => {
  const cases = fc.sample(CASES, { seed: 1600, numRuns: LOCALES.length * 3, unbiased: true });
  const faults = [];
  cases.forEach(({ options, currency, scale, amount, huge }, turn) => {
    const all = { ...options, locale: LOCALES[turn % LOCALES.length] };
    for (const units of [amount, -amount, 0n, 1234n * 10n ** BigInt(scale), turn % 2 ? huge : -huge]) {
      const a = { amount: String(units), currency, scale };
      const [small, full] = [display(a, all), format(a, all)];
      if (small !== full) faults.push({ a, all, small, full });
    }
  });
  expect(LOCALES.length).toBeGreaterThan(400);
  expect(faults.slice(0, 5)).toEqual([]);
}, 60_000);

test.each(calculators)('it takes money on $name, and its JSON', ({ money: make }) => {
  const a = make('-1234.505', EUR);
  for (const given of [a, JSON.parse(JSON.stringify(a))])
    expect(display(given, { locale: 'de-DE' })).toBe('-1.234,505\u00a0€');
});

test.each(calculators.slice(0, 3))('it takes toSnapshot on $name', ({ money: make }) => {
  expect(display(toSnapshot(make('19.9', USD)), us)).toBe('$19.90');
});

test.each([
  [{ ...stored, amount: '-0' }, us, '$0.00'],
  [{ ...stored, amount: '-007' }, us, '-$0.07'],
  [{ ...stored, id: 7, __typename: 'Money' }, us, '$19.99'],
  [{ ...stored, amount: '15'.padEnd(301, '0'), scale: 300 }, us, '$1.50'],
  [stored, { locale: new Intl.Locale('en-GB') }, 'US$19.99'],
  [stored, { locale: [new Intl.Locale('de'), 'en'] }, '19,99\u00a0$'],
  [stored, undefined, format(stored)],
])('%j with %j is %s', (a, options, text) => {
  expect(display(a, options)).toBe(text);
});

test.each([
  ...['19.99', '', ' 1', '1e3', 19.99, 2 ** 53, NaN, null, undefined, true, [1999], Uint32Array.of(1)].map(
    (amount) => ({ amount }),
  ),
  ...[undefined, null, -1, 0.5, 10_001].map((scale) => ({ scale })),
  ...[undefined, 'USD', { ...USD, exponent: -1 }].map((currency) => ({ currency })),
  ...'precision Scale currency_exponent dp decimals fraction_digits decimalPlaces currency_minor_unit divisor subunit_to_unit amountInCents minorUnits'
    .split(' ')
    .map((name) => ({ [name]: 7 })),
  { currency_code: 'EUR' },
])('a snapshot with %o is refused', (fields) => {
  expect(refusal(() => display({ ...stored, ...fields }, us))).toBe('INVALID_SNAPSHOT');
});

test.each([
  USDC,
  { code: 'USD@1/0xab', base: 10, exponent: 6 },
  { code: 'GBp', base: 10, exponent: 2 },
  { code: 'MGA', base: 5, exponent: 1 },
  { code: 'GBP', base: [20, 12], exponent: 1 },
])('the currency $code is refused', (currency) => {
  expect(refusal(() => display(money('1', currency), us))).toBe('INVALID_ARGUMENT');
});

test.each([
  'en-US',
  null,
  { currencyDisplay: 'name' },
  { maximumFractionDigits: 0 },
  { notation: 'compact' },
  { local: 'de' },
  { signDisplay: 'yes' },
  { trailingZeroDisplay: 'strip' },
  ...['en_US', 5, {}, null, [true]].map((locale) => ({ locale })),
])('the options %j are refused', (options) => {
  expect(refusal(() => display(stored, options))).toBe('INVALID_ARGUMENT');
});

test.each([
  ['101 decimals', { amount: '1', scale: 101 }],
  ['a size that Intl writes as infinity', { amount: '9'.repeat(400) }],
])('it throws for %s', (_, fields) => {
  expect(refusal(() => display({ ...stored, ...fields }, us))).toBe('LIMIT_EXCEEDED');
});

describe('on a lesser Intl', () => {
  afterEach(() => vi.unstubAllGlobals());

  /** A fresh `display`, with nothing cached, as a function from decimal text to its result or error code. */
  async function on(NumberFormat) {
    vi.resetModules();
    const fresh = await import('../../packages/format/src/display.js');
    vi.stubGlobal('Intl', NumberFormat && { NumberFormat });
    return (text, options) => refusal(() => fresh.display(money(text, USD), { ...us, ...options }), Error);
  }

  test('that reads text as a double, it throws rather than lose a digit', async () => {
    const shown = await on(
      class extends Intl.NumberFormat {
        format = (text) => super.format(Number(text));
        resolvedOptions = () => ({ useGrouping: true });
      },
    );
    expect(shown('1234567890123.45')).toBe('gave $1,234,567,890,123.45');
    expect(shown('900719925474099.93')).toBe('LIMIT_EXCEEDED');
    expect(shown('0.10000000000000000001')).toBe('LIMIT_EXCEEDED');
    expect(shown('1234', { useGrouping: 'min2' })).toBe('INVALID_ARGUMENT');
  });

  test('that stops at 20 decimals, it throws past them', async () => {
    const shown = await on(
      class extends Intl.NumberFormat {
        constructor(locales, options) {
          if (options.maximumFractionDigits > 20) throw new RangeError('Out of range');
          super(locales, options);
        }
      },
    );
    expect(shown('1e-20')).toBe('gave $0.00000000000000000001');
    expect(shown('1e-21')).toBe('LIMIT_EXCEEDED');
  });

  test('that is missing, it throws', async () => {
    expect((await on(undefined))('1')).toBe('INVALID_ARGUMENT');
  });
});
