import { convert, exchangeRates, type Fraction, fraction, isZero, money, toDecimal } from 'exactmoney/bigint';
import { type Decimal, decimal, equal, multiply } from 'exactmoney/decimal';
import { InputError } from './input-error';
import type { Amount, Wallet } from './wallet';

/** Follows prices to their end, exactly: a token in ETH, and ETH in USD, is that token in USD. */
function finalPrice({ prices }: Wallet, code: string): { code: string; price: Decimal } {
  const path = [code];
  let price = decimal(1);
  for (let next = prices.get(code); next; next = prices.get(code)) {
    price = multiply(price, toDecimal(next));
    code = next.currency.code;
    if (path.includes(code))
      throw new InputError(`The prices go in a circle: ${[...path, code].join(' in ')}. Leave one out.`);
    path.push(code);
  }
  return { code, price };
}

/** What the amounts are worth together, rounded once; or the codes that no price leads from. */
export function worth(
  wallet: Wallet,
  amounts: readonly Amount[],
  rounding: 'halfExpand' | 'expand' = 'halfExpand',
): { total: Amount | undefined; unpriced: string[] } {
  const { currency } = wallet;
  const target = finalPrice(wallet, currency.code);
  if (equal(target.price, 0))
    throw new InputError(`Nothing can be valued in ${currency.code}: its price is 0.`);

  const rates: Record<string, Fraction> = {};
  const counted: Amount[] = [];
  const unpriced: string[] = [];
  for (const amount of amounts) {
    const { code, price } = finalPrice(wallet, amount.currency.code);
    if (isZero(amount) || equal(price, 0)) continue;
    if (code !== target.code) unpriced.push(amount.currency.code);
    // A rate is tokens for one unit of the currency. As a decimal, 1 ÷ price would lose digits.
    rates[amount.currency.code] = fraction(target.price, price);
    counted.push(amount);
  }
  if (unpriced.length > 0) return { total: undefined, unpriced };
  return { total: convert(counted, currency, exchangeRates(currency, rates), { rounding, money }), unpriced };
}
