import { type Currency, hasSubUnits, money, multiply, toMinorUnits } from 'exactmoney/bigint';
import { ETH } from 'exactmoney/currencies';
import { findCurrency } from './assets';
import { InputError, quote } from './input-error';
import type { Amount, Wallet } from './wallet';

/** What a plain transfer of ETH uses. No transaction uses less. */
export const TRANSFER_GAS = 21_000n;
const UINT256 = 2n ** 256n;
const GWEI = money('1e-9', ETH);
const NUMBER_AND_UNIT =
  /^((?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)\s*([a-z][\w.]*|(?<=\s)(?:\d+[a-z][\w.]*|[\w.:-]+\/\S+))?$/i;

/** A whole number, decimal or 0x hex. `BigInt` alone would read "" as zero, and take "0b1" and "-1". */
export function readQuantity(text: string): bigint {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text.trim()))
    throw new InputError(`${quote(text)} is not a whole number of raw units, such as 1500000 or 0x16e360`);
  const quantity = BigInt(text.trim());
  if (quantity >= UINT256) throw new InputError(`${quote(text)} does not fit in 256 bits`);
  return quantity;
}

export function readUnits(text: string, currency: Currency): Amount {
  return money({ amount: readQuantity(text), currency });
}

export function readGasLimit(text: string): bigint {
  const limit = readQuantity(text);
  if (limit >= TRANSFER_GAS) return limit;
  throw new InputError(`${limit} is less than the ${TRANSFER_GAS} gas that any transaction uses`);
}

/** Gwei, unless it ends in "wei". Hex is wei, as a node reports it. */
export function readGasPrice(text: string): Amount {
  if (/^\s*0x/i.test(text)) return readUnits(text, ETH);
  const [, number, unit = 'gwei'] = NUMBER_AND_UNIT.exec(text.trim()) ?? [];
  if (!number || !/^g?wei$/i.test(unit))
    throw new InputError(`${quote(text)} is not a number of gwei with a decimal point, such as 12.5`);
  const price = multiply(/^wei$/i.test(unit) ? money({ amount: 1n, currency: ETH }) : GWEI, number);
  if (hasSubUnits(multiply(price, 10n ** 18n)))
    throw new InputError(`${quote(text)} is finer than a wei, which is 0.000000001 gwei`);
  return money({ amount: toMinorUnits(price), currency: ETH });
}

/** Keeps every digit: a price is a rate, and may be finer than its currency's minor unit. */
export function readPrice(wallet: Wallet, text: string): Amount {
  const [, number, code] = NUMBER_AND_UNIT.exec(text.trim()) ?? [];
  if (!number)
    throw new InputError(
      `${quote(text)} is not a price such as "2500.10 USD", with a decimal point and no sign or separators`,
    );
  return money(number, code ? findCurrency(wallet, code) : wallet.currency);
}
