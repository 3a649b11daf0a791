import type { Currency, Money } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';

export type Amount = Money<bigint>;

/** Every map is keyed by code. */
export interface Wallet {
  note?: string;
  /** What its worth is shown in. */
  currency: Currency;
  /** Tokens that exactmoney does not ship. */
  tokens: Map<string, Currency>;
  balances: Map<string, Amount>;
  /** What one whole token costs. */
  prices: Map<string, Amount>;
  /** In ETH, for one unit of gas. */
  gasPrice?: Amount;
  gasLimit?: bigint;
  btcFee?: Amount;
}

export function emptyWallet(): Wallet {
  return { currency: USD, tokens: new Map(), balances: new Map(), prices: new Map() };
}
