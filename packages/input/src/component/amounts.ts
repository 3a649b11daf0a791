// The amounts that a parent gives as props.
import { calculator } from '@exactmoney/calculator-bigint';
import { isMoney, trimScale, type Money, type Snapshot } from '@exactmoney/core';
import { engineFor, fromSnapshot, invalid } from '@exactmoney/core/internal';
import { format } from '@exactmoney/format';
import type { Settings } from '../options.js';
import { fullText } from '../write.js';

export type Amount = Money | Snapshot<unknown> | null | undefined;

function toMoney(amount: NonNullable<Amount>): Money {
  if (typeof amount !== 'object') invalid("MoneyInput's value", amount, 'money, a snapshot or null');
  return isMoney(amount) ? amount : fromSnapshot(engineFor(calculator), amount);
}

/** The same for equal amounts, whatever their scale, form or calculator. It is empty for no amount. */
export function keyOf(amount: Amount): string {
  return amount === null || amount === undefined ? '' : JSON.stringify(trimScale(toMoney(amount)));
}

export function isForeign<T>(amount: Amount, { currency }: Settings<T>): boolean {
  return !!amount && amount.currency.code !== currency.code;
}

/** A prop may lag behind a new currency. It is then written with its code, which makes the text invalid. */
export function textOf<T>(amount: Amount, settings: Settings<T>): string {
  if (amount === null || amount === undefined) return '';
  const value = toMoney(amount);
  if (isForeign(value, settings)) {
    const text = format(value, { locale: settings.writing.locale, currencyDisplay: 'code' });
    if (!settings.parse(text).ok) return text;
  }
  return fullText(settings.admit(value), settings);
}
