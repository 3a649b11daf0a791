import type { Currency } from 'exactmoney/bigint';
import { currencyInfo, defineCurrency, getCurrency } from 'exactmoney/currencies';
import { InputError, quote } from './input-error';
import type { Wallet } from './wallet';

/** A token contract reports its decimals as a uint8. */
export const MOST_DECIMALS = 255;

/** The parts of a token's code, `TICKER@CHAIN/ADDRESS`. Only the ticker may hold an `@`. */
export function contractOf({
  code,
}: Currency): { symbol: string; chainId: string; address: string } | undefined {
  const [, symbol, chainId, address] = /^(.+)@([^@/]+)\/([^@]+)$/s.exec(code) ?? [];
  return symbol && chainId && address ? { symbol, chainId, address } : undefined;
}

/** What names a currency in options, files and messages. A list's ticker never does. */
export function keyOf(currency: Currency): string {
  const contract = contractOf(currency);
  return contract ? `${contract.chainId}/${contract.address}` : currency.code;
}

/** A code such as ETH, or `CHAIN/ADDRESS`. Letter case is a checksum in an EVM address, and counts in others. */
export function readCode(text: string): string {
  if (/^[\w.:-]+\/[\w.:/-]+$/.test(text.trim()))
    return text.trim().replace(/\/0x[\da-f]{40}$/i, (address) => address.toLowerCase());
  if (/^[a-z0-9]([a-z0-9.]{0,14}[a-z0-9])?$/i.test(text.trim())) return text.trim().toUpperCase();
  throw new InputError(
    `${quote(text)} is not a code of up to 16 letters and digits, such as ETH, nor CHAIN/ADDRESS`,
  );
}

function shipped(code: string): Currency | undefined {
  try {
    return getCurrency(code);
  } catch {
    return undefined;
  }
}

export function findCurrency({ tokens, contracts }: Wallet, text: string): Currency {
  const code = readCode(text);
  const currency = contracts.get(code) ?? tokens.get(code) ?? shipped(code);
  if (currency) return currency;
  if (code.includes('/'))
    throw new InputError(`${code} is in no token list, so its decimals are unknown. Add --token-list FILE`);
  throw new InputError(
    `${code} is not known. Name a listed token by CHAIN/ADDRESS. For another, give its decimals: --token ${code}=18, or "tokens" in a file`,
  );
}

export function findToken(wallet: Wallet, text: string): Currency {
  const currency = findCurrency(wallet, text);
  if (contractOf(currency) || wallet.tokens.has(currency.code) || currencyInfo(currency).kind === 'token')
    return currency;
  throw new InputError(`${currency.code} is not a token, so it has no chain units`);
}

/** Other decimals for a known code are refused: they would move the point in its balance. */
export function addToken(wallet: Wallet, code: string, decimals: string): void {
  if (code.includes('/')) throw new InputError(`${code} is a contract: define it in a token list`);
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
