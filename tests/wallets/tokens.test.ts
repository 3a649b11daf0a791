import * as library from 'exactmoney/bigint';
import { defineToken, EUR, JPY, KWD, MNT, USD } from 'exactmoney/currencies';
import { readInput } from 'exactmoney/input';
import { fromColumns, fromJson, toColumns } from 'exactmoney/storage';
import { describe, expect, test } from 'vitest';
import { LOCALES } from '../support/locales.js';
import { MODES, roundFraction } from '../support/oracle.js';
import { ENTRIES, LISTED, MISLEADING } from '../support/tokens.js';

const { add, bag, convert, exchangePrices, exchangeRates, format, money, parse, safeParse } = library;
const token = (symbol, address = 'native', decimals = 6) =>
  defineToken({ chainId: 1, address, symbol, decimals });
const error = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });
const balances = ENTRIES.map((entry, at) =>
  money({ amount: BigInt(at + 1) * 12_345_678_901_234_567n, currency: defineToken(entry) }),
);
const us = { locale: 'en-US' };
const after = { symbolPosition: 'after' };

describe('every token', () => {
  test.each([us, { locale: 'fr-FR', ...after }])('is read back as it is shown with %j', (options) => {
    for (const a of balances)
      expect(parse(format(a, options), { ...options, currency: a.currency })).toEqual(a);
  });

  test('goes through JSON', () => {
    for (const a of balances) expect(money(fromJson(JSON.stringify(a)))).toEqual(a);
  });

  test('has one total in a bag', () => {
    const contracts = new Set(ENTRIES.map(({ chainId, address }) => `${chainId} ${address.toLowerCase()}`));
    expect(bag([...balances, ...balances])).toHaveLength(contracts.size);
  });

  test.runIf(LISTED.length)('is shown by its listed ticker', () => {
    for (const [at, { symbol }] of LISTED.entries()) {
      const shown = format(money('7', balances[at].currency), { ...us, ...after, minimumFractionDigits: 0 });
      expect(shown).toBe(`7\u00a0${/\p{L}/u.test(symbol) ? symbol : `[${symbol}]`}`);
    }
  });

  test('adds its exact worth to a portfolio', () => {
    // Token n costs n × 10^-(n % 9). The sum is kept in units of 10^-60.
    const prices = Object.fromEntries(balances.map((a, n) => [a.currency.code, Number(`${n}e-${n % 9}`)]));
    const exact = balances.reduce(
      (sum, a, n) => sum + a.amount * BigInt(n) * 10n ** BigInt(60 - a.scale - (n % 9)),
      0n,
    );
    expect(convert(balances, USD, exchangePrices(USD, prices), { scale: 60 }).amount).toBe(exact);
  });
});

test.each(MODES)('a portfolio at unlike rates is rounded once under %s, on a tie too', (rounding) => {
  const tokens = Array.from({ length: 40 }, (_, at) => token('T', `${at}`));
  const rateOf = (at) => BigInt(3 + 4 * (at >> 1));
  const rates = exchangeRates(JPY, Object.fromEntries(tokens.map(({ code }, at) => [code, rateOf(at)])));
  const common = tokens.reduce((product, _, at) => product * rateOf(at), 1n);
  // Each pair of tokens is worth exactly one yen, but for what the first has more.
  for (const more of [0n, 1n, -1n, 1_500_000n, 4_500_000n, -60_000_000n, -60_000_001n, 123_456_789n]) {
    for (const sign of [1n, -1n]) {
      const units = tokens.map(
        (_, at) => sign * (at % 2 ? rateOf(at) * 10n ** 6n - 1n : at ? 1n : 1n + more),
      );
      const exact = units.reduce((sum, count, at) => sum + (count * common) / rateOf(at), 0n);
      const held = units.map((amount, at) => money({ amount, currency: tokens[at] }));
      expect(convert(held, JPY, rates, { rounding }).amount).toBe(
        roundFraction(exact, common * 10n ** 6n, rounding),
      );
    }
  }
});

describe.each(MISLEADING)('the ticker %j', (ticker, shown) => {
  const currency = token(ticker);

  test('is shown so under every currencyDisplay, from a snapshot too', () => {
    const snapshot = money('5', currency).toJSON();
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'code', 'name']) {
      expect(format(snapshot, { ...us, ...after, currencyDisplay })).toBe(`5\u00a0${shown}`);
      const parts = library.formatToParts(snapshot, { ...us, currencyDisplay });
      expect(parts.filter(({ type }) => type === 'currency')).toEqual([{ type: 'currency', value: shown }]);
    }
  });

  test('is read as the amount, or refused', () => {
    for (const locale of ['en-US', 'de-CH', 'fr-FR', 'ar-EG', 'he', 'ja', 'nl', 'fy'])
      for (const text of ['5', '-5', '0.5', '-1234.5', '100'])
        for (const more of [{}, after, { notation: 'compact', maximumFractionDigits: 6, ...after }]) {
          const [a, options] = [money(text, currency), { locale, ...more }];
          const read = safeParse(format(a, options), { ...options, currency, debit: 'negative' });
          if (read.ok) expect(read.value, format(a, options)).toEqual(a);
        }
  });
});

test('a token is never the ISO currency of its name', () => {
  const [mantle, dollar] = [token('MNT'), token('USD')];
  const rates = exchangeRates(USD, { MNT: '3450' });
  expect(() => convert(money('100', mantle), USD, rates)).toThrow(error('MISSING_RATE', 'exchangePrices()'));
  expect(() => add(money('1', mantle), money('1', MNT))).toThrow(error('CURRENCY_MISMATCH'));
  expect(format(money('5', dollar), us)).toBe('USD\u00a05');
  expect(() => parse('$5', { currency: dollar })).toThrow(error('CURRENCY_MISMATCH'));
  expect(() => parse('USD 5', { currency: [USD, dollar] })).toThrow(
    error('AMBIGUOUS_AMOUNT', 'Add its code'),
  );
  expect(parse(`5 ${dollar.code}`, { currency: [USD, dollar] })).toEqual(money('5', dollar));
});

test('an error tells two tokens apart by the ends of their addresses', () => {
  for (const ticker of ['USDC', 'X'.repeat(500)]) {
    const [a, b] = ['aa', 'bb'].map((end) => money('1', token(ticker, `0x${'0'.repeat(38)}${end}`)));
    expect(() => add(a, b)).toThrow(/^.{1,170}0aa 1\.0.{1,170}0bb 1\.0.{1,60}$/);
  }
});

test('a field names the limit that is in another token', () => {
  const options = { money, ...us, currency: token('A', 'a'), max: money('1', token('A', 'b')) };
  expect(() => readInput('1', options)).toThrow(error('CURRENCY_MISMATCH', 'Give a new max'));
});

test('a row is not read as the token whose address differs in letter case', () => {
  const row = toColumns(money('1', token('A', 'Ab')));
  expect(() => fromColumns(row, { currency: token('A', 'aB') })).toThrow(error('CURRENCY_MISMATCH'));
});

describe("symbolPosition: 'after'", () => {
  test('is the number of Intl, a no-break space and its symbol, and is read back, in every locale', () => {
    for (const [at, locale] of LOCALES.entries()) {
      const currency = [EUR, JPY, KWD][at % 3];
      const intl = { minimumFractionDigits: currency.exponent };
      const symbol = new Intl.NumberFormat(locale, { style: 'currency', currency: currency.code })
        .formatToParts(1)
        .find(({ type }) => type === 'currency').value;
      const a = money('-12345', currency);
      const text = format(a, { locale, ...after });
      expect(text).toBe(`${(-12345).toLocaleString(locale, intl)}\u00a0${symbol}`);
      expect(parse(text, { locale, currency, ...after }), locale).toEqual(a);
    }
  }, 60_000);

  test.each([
    ['1', { currencyDisplay: 'name', trailingZeroDisplay: 'stripIfInteger' }, '1 US dollar'],
    ['2', { currencyDisplay: 'name' }, '2.00 US dollars'],
    ['1200000', { notation: 'compact' }, '1.2M $'],
    ['0.001', { dust: true, maximumFractionDigits: 2 }, '<0.01 $'],
    ['5', { symbol: 'bucks', signDisplay: 'always' }, '+5.00 bucks'],
    ['5', { style: 'decimal' }, '5.00'],
  ])('%s with %j is %s', (text, options, expected) => {
    expect(format(money(text, USD), { ...us, ...after, ...options }).replace('\u00a0', ' ')).toBe(expected);
  });

  test('holds in a range and in the field, and is the only position', () => {
    const [low, high] = [money('1', token('ETH')), money('2.5', token('ETH'))];
    expect(library.formatRange(low, high, { ...us, ...after })).toBe('1\u00a0ETH – 2.5\u00a0ETH');
    expect(readInput('2.5 eth', { money, currency: high.currency, ...us, ...after }).value).toEqual(high);
    expect(() => format(low, { symbolPosition: 'left' })).toThrow(
      error('INVALID_ARGUMENT', 'symbolPosition'),
    );
  });
});

describe('exchangePrices', () => {
  const eth = token('ETH');
  const worth = (price) => {
    const prices = JSON.parse(JSON.stringify(exchangePrices(USD, { USD: '1.00', [eth.code]: price })));
    return String(convert(money('2', eth), USD, prices));
  };

  test.each([
    [2500.1, '5000.20'],
    ['2500.10', '5000.20'],
    [money('2500.10', USD), '5000.20'],
    [1.234e-5, '0.00002468'],
    [1e-21, '0.000000000000000000002'],
    [0, '0.00'],
    [-0, '0.00'],
  ])('at %s, two are worth %s', (price, expected) => expect(worth(price)).toBe(expected));

  test.each([null, undefined])('%s is no price', (price) => {
    expect(() => worth(price)).toThrow(error('MISSING_RATE', 'exchangeRates()'));
  });

  test.each([
    [-1],
    ['-0.1'],
    [NaN],
    [Infinity],
    [''],
    ['n/a'],
    [true],
    [[5]],
    [{ usd: 5 }],
    [money('-1', USD)],
  ])('%s is refused by name', (price) =>
    expect(() => worth(price)).toThrow(error('INVALID_ARGUMENT', 'The price for "ETH@1/native"')),
  );

  test('the base costs 1, and money is in the base', () => {
    expect(() => exchangePrices(USD, { USD: 2 })).toThrow(error('INVALID_ARGUMENT', "base's own price"));
    expect(() => worth(money('1', EUR))).toThrow(error('CURRENCY_MISMATCH'));
  });
});
