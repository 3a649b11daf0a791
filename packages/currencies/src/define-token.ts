import type { Currency } from '@exactmoney/core';
import { checkObject, invalid, readCurrency, readScale } from '@exactmoney/core/internal';

const isText = (value: unknown, pattern: RegExp): boolean => typeof value === 'string' && pattern.test(value);

/**
 * Makes the currency of a token, from a token list's entry as it is. The code holds the chain and the address, so
 * two contracts with one ticker are two currencies. `format` and `parse` go by the ticker.
 *
 * @example
 * const ether = defineToken({
 *   chainId: 10,
 *   address: 'native',
 *   symbol: 'ETH',
 *   decimals: 18,
 * });
 * ether; // { code: 'ETH@10/native', base: 10, exponent: 18 }
 *
 * @throws `INVALID_ARGUMENT` for a missing or malformed field; `LIMIT_EXCEEDED` past 10,000 decimals.
 */
export function defineToken<
  Entry extends {
    readonly chainId: number | string;
    readonly address: string;
    readonly symbol: string;
    readonly decimals: number;
  },
>(entry: Entry): Currency {
  const { chainId, address, symbol, decimals } = checkObject(entry, 'A token');
  if (!(Number.isSafeInteger(chainId) && (chainId as number) >= 0) && !isText(chainId, /^[^@/]+$/))
    invalid('chainId', chainId, 'a whole number of type number, or text without @ or /');
  if (!isText(address, /^[^@]+$/)) invalid('address', address, "text without @, such as '0x…' or 'native'");
  if (!isText(symbol, /./s)) invalid('symbol', symbol, "text such as 'USDC'");
  if (typeof decimals !== 'number') invalid('decimals', decimals, 'a whole number');
  // The letter case of such an address is only a checksum. In others, such as Solana's, it counts.
  const contract = /^0x[\da-fA-F]{40}$/.test(address) ? address.toLowerCase() : address;
  const exponent = readScale(decimals, 'decimals');
  return readCurrency({ code: `${symbol}@${chainId}/${contract}`, base: 10, exponent });
}
