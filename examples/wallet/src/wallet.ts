import type { Currency, Money } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';

export type Amount = Money<bigint>;

/** The tokens of lists, by `CHAIN/ADDRESS`. */
export type Contracts = Map<string, Currency>;

/** Tokens, balances and prices are keyed by their currency's code. */
export interface Wallet {
  note?: string;
  /** What its worth is shown in. */
  currency: Currency;
  /** Tokens that exactmoney does not ship. */
  tokens: Map<string, Currency>;
  contracts: Contracts;
  balances: Map<string, Amount>;
  /** What one whole token costs. */
  prices: Map<string, Amount>;
  /** In ETH, for one unit of gas. */
  gasPrice?: Amount;
  gasLimit?: bigint;
  btcFee?: Amount;
  /** Keys of the file that mean nothing here, with their JSON text, which a save keeps. */
  extras: Map<string, string>;
}

export function emptyWallet(): Wallet {
  return {
    currency: USD,
    tokens: new Map(),
    contracts: new Map(),
    extras: new Map(),
    balances: new Map(),
    prices: new Map(),
  };
}
