import { format, money, type MoneyError } from 'exactmoney/bigint';
import type { InputOptions } from 'exactmoney/input';
import { PLAIN } from './cart.js';

/** A number with no currency, as the locale writes it. */
export function plainNumber(decimal: string, locale: InputOptions['locale']): string {
  return format(money(decimal, PLAIN), { locale, style: 'decimal', minimumFractionDigits: 0 });
}

/** What is wrong with a field, in a shopper's words. One that was left blank has no error. */
export function problemOf(error: MoneyError | undefined, { currency, locale }: InputOptions): string {
  if (error?.reason === 'range')
    return error.values.min ? 'This can’t be negative.' : 'This number is too long.';
  if (currency === PLAIN) {
    return error?.reason === 'decimals'
      ? `Use at most ${PLAIN.exponent} decimals.`
      : `Type a number, like 2 or ${plainNumber('1.5', locale)}.`;
  }
  if (error?.reason === 'decimals') return `${currency.code} has ${currency.exponent || 'no'} decimals.`;
  const example = format(money(currency.exponent ? '1234.5' : '1234', currency), {
    locale,
    style: 'decimal',
  });
  const advice = `Type an amount like ${example}.`;
  return error?.reason === 'currency' ? `This cart is in ${currency.code}. ${advice}` : advice;
}
