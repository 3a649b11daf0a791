import { calculator } from '@exactmoney/calculator-bigint';
import { isMoney, type Currency, type Money, type Snapshot } from '@exactmoney/core';
import { engineFor, fromSnapshot } from '@exactmoney/core/internal';

/** Money as it is, or a snapshot on the calculator that holds any. Showing it needs no choice of calculator. */
export function toShow(a: Money | Snapshot<unknown>): Money {
  return isMoney(a) ? a : fromSnapshot(engineFor(calculator), a);
}

/** Reads an amount to its digits. Writing them needs no arithmetic, so a page that only formats ships no engine. */
const AS_DIGITS = {
  calculator: { zero: () => '0', toDigits: String, fromDigits: String, fromInteger: String },
  money: (amount: string, currency: Currency, scale: number) => ({ amount, currency, scale }),
};

/** A snapshot, checked as `toShow` checks it, with its amount as digits. */
export function readSnapshot(a: Snapshot<unknown>): Snapshot {
  return fromSnapshot(AS_DIGITS, a);
}
