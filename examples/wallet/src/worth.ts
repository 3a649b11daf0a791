import { convert, type Currency, exchangePrices, isZero, money, toDecimal } from 'exactmoney/bigint';
import { type Decimal, decimal, equal, multiply } from 'exactmoney/decimal';
import { keyOf } from './assets';
import { InputError } from './input-error';
import type { Amount, Wallet } from './wallet';

/** Follows prices to their end, exactly: a token in ETH, and ETH in USD, is that token in USD. */
function finalPrice({ prices }: Wallet, currency: Currency): { currency: Currency; price: Decimal } {
  const path = [keyOf(currency)];
  let price = decimal(1);
  for (let next = prices.get(currency.code); next; next = prices.get(currency.code)) {
    price = multiply(price, toDecimal(next));
    currency = next.currency;
    const key = keyOf(currency);
    if (path.includes(key))
      throw new InputError(`The prices go in a circle: ${[...path, key].join(' in ')}. Leave one out.`);
    path.push(key);
  }
  return { currency, price };
}

/** What the amounts are worth together, rounded once; or the codes that no price leads from. */
export function worth(
  wallet: Wallet,
  amounts: readonly Amount[],
  rounding: 'halfExpand' | 'expand' = 'halfExpand',
): { total: Amount | undefined; unpriced: string[] } {
  const { currency } = wallet;
  const target = finalPrice(wallet, currency);
  if (equal(target.price, 0))
    throw new InputError(`Nothing can be valued in ${keyOf(currency)}: its price is 0.`);

  const prices = { [currency.code]: String(target.price) };
  const counted: Amount[] = [];
  const unpriced: string[] = [];
  for (const amount of amounts) {
    const { currency: end, price } = finalPrice(wallet, amount.currency);
    if (isZero(amount) || equal(price, 0)) continue;
    if (end.code !== target.currency.code) unpriced.push(amount.currency.code);
    prices[amount.currency.code] = String(price);
    counted.push(amount);
  }
  if (unpriced.length > 0) return { total: undefined, unpriced };
  return {
    total: convert(counted, currency, exchangePrices(target.currency, prices), { rounding, money }),
    unpriced,
  };
}
