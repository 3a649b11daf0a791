import { bag, convert, exchangeRates, sum } from 'exactmoney/bigint';
import { EUR } from 'exactmoney/currencies';
import type { Currency } from './fields';
import { InputError } from './input-error';
import type { Amount } from './pricing';
import { type DayRates, ratesFor } from './rates-file';

export interface Payment {
  amount: Amount;
  /** Absent when the order is already in the payment's currency. */
  exchange?: { date: string; perEuro: Record<string, string> };
}

/** One payment for all the totals, rounded once. */
export function payIn(totals: readonly Amount[], currency: Currency, day: DayRates | undefined): Payment {
  const foreign = totals.map((total) => total.currency.code).filter((code) => code !== currency.code);
  if (foreign.length === 0) return { amount: sum(totals) };
  if (!day) {
    throw new InputError(
      `Converting ${foreign.join(', ')} to ${currency.code} needs rates: add --rates FILE, a CSV from the European Central Bank.`,
    );
  }
  const perEuro = ratesFor(day, [...foreign, currency.code]);
  const amount = convert(bag(totals), currency, exchangeRates(EUR, perEuro), { rounding: 'halfExpand' });
  return { amount, exchange: { date: day.date, perEuro } };
}
