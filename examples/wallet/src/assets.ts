import type { Currency } from 'exactmoney/bigint';
import { currencyInfo, defineCurrency, getCurrency } from 'exactmoney/currencies';
import { InputError, quote } from './input-error';
import type { Wallet } from './wallet';

/** A token contract reports its decimals as a uint8. */
const MOST_DECIMALS = 255;

export function readCode(text: string): string {
  if (/^[a-z0-9]([a-z0-9.]{0,14}[a-z0-9])?$/i.test(text.trim())) return text.trim().toUpperCase();
  throw new InputError(`${quote(text)} is not a code of up to 16 letters and digits, such as ETH`);
}

function shipped(code: string): Currency | undefined {
  try {
    return getCurrency(code);
  } catch {
    return undefined;
  }
}

export function findCurrency({ tokens }: Wallet, text: string): Currency {
  const code = readCode(text);
  const currency = tokens.get(code) ?? shipped(code);
  if (currency) return currency;
  throw new InputError(
    `${code} is not known. For a token, give its decimals: --token ${code}=18, or "tokens" in a file`,
  );
}

export function findToken(wallet: Wallet, text: string): Currency {
  const currency = findCurrency(wallet, text);
  if (wallet.tokens.has(currency.code) || currencyInfo(currency).kind === 'token') return currency;
  throw new InputError(`${currency.code} is not a token, so it has no chain units`);
}

/** Other decimals for a known code are refused: they would move the point in its balance. */
export function addToken(wallet: Wallet, code: string, decimals: string): void {
  const exponent = /^\d+$/.test(decimals.trim()) ? Number(decimals) : Infinity;
  if (exponent > MOST_DECIMALS)
    throw new InputError(`${quote(decimals)} is not a number of decimals from 0 to ${MOST_DECIMALS}`);
  const known = wallet.tokens.get(code) ?? shipped(code);
  if (!known) wallet.tokens.set(code, defineCurrency({ code, exponent }));
  else if (known.exponent !== exponent)
    throw new InputError(
      `${code} has ${known.exponent} decimals already. Give yours another code, such as ${code}.B`,
    );
}
