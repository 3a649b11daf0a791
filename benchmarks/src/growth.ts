import {
  allocate,
  convert,
  exchangePrices,
  exchangeRates,
  money,
  sum,
  type Money,
  type ParseOptions,
} from 'exactmoney';
import { money as bigint, parse as parseBigint } from 'exactmoney/bigint';
import { parse as parseBigjs } from 'exactmoney/bigjs';
import { priceOrder, type OrderLine } from 'exactmoney/checkout';
import { defineToken, EUR } from 'exactmoney/currencies';
import { seeded } from './random.js';
import { race } from './timing.js';

export interface Growth {
  readonly name: string;
  readonly size: number;
  /** Nanoseconds for `size`, and for ten times that. */
  readonly times: readonly number[];
}

const random = seeded(4217);
const prices = (count: number): Money<number, 'EUR'>[] =>
  Array.from({ length: count }, () => money({ amount: 1 + random(20_000), currency: EUR }));

const linesOf = (count: number): OrderLine<number, 'EUR'>[] =>
  prices(count).map((unitPrice, index) => ({
    id: `sku-${index}`,
    unitPrice,
    quantity: 1 + random(9),
    taxes: [{ percent: random(3) ? '19' : '7' }],
  }));

/** Prices share their denominators, which are powers of ten. Each rate brings one of its own. */
const worth = (table: typeof exchangePrices | typeof exchangeRates) => (size: number) => {
  const balances = Array.from({ length: size }, (_, at) => {
    const currency = defineToken({
      chainId: 1,
      address: `${at}`,
      symbol: 'T',
      decimals: [6, 8, 18][at % 3]!,
    });
    return bigint({ amount: BigInt(1 + random(1e9)) * 1_000_003n, currency });
  });
  const figures = balances.map(
    ({ currency }) => [currency.code, `${1 + random(1e7)}e-${random(12)}`] as const,
  );
  const rates = table(EUR, Object.fromEntries(figures));
  return () => convert(balances, EUR, rates, { rounding: 'halfExpand' });
};

const parsing = (parse: (text: string, options: ParseOptions) => unknown) => (size: number) => {
  const groups = Array.from({ length: size / 4 - 2 }, () => 100 + random(900));
  const text = `€${groups.join(',')}.50`;
  return () => parse(text, { currency: EUR, locale: 'en-US' });
};

const CASES: [name: string, size: number, prepare: (size: number) => () => unknown][] = [
  [
    'sum',
    10_000,
    (size) => {
      const amounts = prices(size);
      return () => sum(amounts);
    },
  ],
  [
    'allocate',
    1000,
    (size) => {
      const total = money('1234567.89', EUR);
      const ratios = prices(size);
      return () => allocate(total, ratios);
    },
  ],
  [
    'priceOrder',
    1000,
    (size) => {
      const lines = linesOf(size);
      return () => priceOrder({ currency: EUR, lines, discounts: [{ percent: '7.5' }] });
    },
  ],
  [
    'priceOrder, with coupons on some units',
    1000,
    (size) => {
      const lines = linesOf(size);
      const discounts = [
        { percent: 100, cheapest: size },
        { percent: 20, mostExpensive: size },
      ];
      const charges = [{ percent: '3.5', min: money('2', EUR), max: money('50', EUR), afterDiscounts: true }];
      return () => priceOrder({ currency: EUR, lines, discounts, charges });
    },
  ],
  ['convert, tokens at prices', 1000, worth(exchangePrices)],
  ['convert, tokens at rates', 1000, worth(exchangeRates)],
  ['parse, on big.js', 1000, parsing(parseBigjs)],
  ['parse, on bigint', 1000, parsing(parseBigint)],
];

/** How the time grows on ten times the input: amounts, shares, lines, tokens or characters. */
export function measureGrowth(): Growth[] {
  return CASES.map(([name, size, prepare]) => ({
    name,
    size,
    times: race([prepare(size), prepare(size * 10)]),
  }));
}
