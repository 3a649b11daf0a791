// MetaMask's token list, from ../shared/data, and tickers that are made to mislead.
import { existsSync, readFileSync } from 'node:fs';

const file = new URL('../../../shared/data/tokens.json', import.meta.url);

/** Empty without the file, except in CI. */
export const LISTED =
  existsSync(file) || process.env.EXACTMONEY_CI ? JSON.parse(readFileSync(file, 'utf8')) : [];

/** Each ticker, and how it is shown. */
export const MISLEADING = [
  ...['USD', 'US$', '1INCH', 'A1', '-A', 'A-', '(A)', 'e3', 'K', 'DR', 'GBp', 'a@b/c', '.5x', 'שקל'].map(
    (ticker) => [ticker, ticker],
  ),
  ...['000', '000 A', '5', '$', '-', '@', '.5', ',000', '٠٠٠', '%', ' ', '🚀'].map((ticker) => [
    ticker,
    `[${ticker}]`,
  ]),
  ['\u202eCDSU', 'CDSU'],
  ['US\u200fD\u200b', 'USD'],
  ['A\nB\u001b', 'AB'],
  ['\u200f', '[]'],
  ['0\u200e00', '[000]'],
];

export const ENTRIES = [
  ...LISTED,
  ...MISLEADING.map(([symbol], at) => ({ chainId: 'test', address: `Ab::${at}`, symbol, decimals: 6 })),
];
