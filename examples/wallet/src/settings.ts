import { BTC } from 'exactmoney/currencies';
import { addToken, findCurrency, findToken, readCode } from './assets';
import { readGasLimit, readGasPrice, readPrice, readUnits } from './figures';
import { at, InputError } from './input-error';
import type { Wallet } from './wallet';

type Setter = (wallet: Wallet, text: string, code: string) => unknown;

// In the order of use: a token may be the currency, and a bare price is in the currency.
const SETTERS = {
  note: (wallet, text) => (wallet.note = text),
  tokens: (wallet, text, code) => addToken(wallet, code, text),
  currency: (wallet, text) => (wallet.currency = findCurrency(wallet, text)),
  balances: (wallet, text, code) => {
    const token = findToken(wallet, code);
    wallet.balances.set(token.code, readUnits(text, token));
  },
  prices: (wallet, text, code) => wallet.prices.set(findCurrency(wallet, code).code, readPrice(wallet, text)),
  gasPrice: (wallet, text) => (wallet.gasPrice = readGasPrice(text)),
  gasLimit: (wallet, text) => (wallet.gasLimit = readGasLimit(text)),
  btcFee: (wallet, text) => (wallet.btcFee = readUnits(text, BTC)),
} satisfies Record<string, Setter>;

export type Field = keyof typeof SETTERS;
export const FIELDS = Object.keys(SETTERS) as Field[];

/** One value, from an option or a file, so that both are read by the same rules. */
export interface Setting {
  field: Field;
  /** For tokens, balances and prices. */
  code?: string;
  text: string;
  /** Where a message should point. */
  place: string;
}

export function applySettings(wallet: Wallet, settings: readonly Setting[]): Wallet {
  for (const field of FIELDS) {
    const seen = new Set<string>();
    for (const setting of settings.filter((each) => each.field === field)) {
      at(setting.place, () => {
        const code = setting.code === undefined ? '' : readCode(setting.code);
        if (seen.has(code)) throw new InputError(`${code || 'it'} is given twice`);
        seen.add(code);
        SETTERS[field](wallet, setting.text, code);
      });
    }
  }
  return wallet;
}
