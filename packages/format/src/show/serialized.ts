import { calculator } from '@exactmoney/calculator-bigint';
import { isMoney, type Money, type Snapshot } from '@exactmoney/core';
import { engineFor, fromSnapshot } from '@exactmoney/core/internal';

/** Money as it is, or a snapshot on the calculator that holds any. Showing it needs no choice of calculator. */
export function toShow(a: Money | Snapshot<unknown>): Money {
  return isMoney(a) ? a : fromSnapshot(engineFor(calculator), a);
}
