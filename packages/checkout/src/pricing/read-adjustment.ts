// Discounts and charges, of which each place in an order allows its own fields.
import type { Money } from '@exactmoney/core';
import { checkObject, invalid, type Ratio } from '@exactmoney/core/internal';
import type { Adjustment } from '../order.js';
import { signOf } from '../shared/arithmetic.js';
import { MinorUnits } from '../shared/minor-units.js';
import { contradiction, readFlag, readPercent } from './read-fields.js';

/** How large a discount or a charge is. */
export interface Sizing<T> {
  /** Whole minor units, unless it is for each unit of a line. */
  readonly amount: Ratio<T> | undefined;
  readonly perUnit: boolean;
  readonly percent: Ratio<T> | undefined;
  /** What the percent is of, where that is stated. */
  readonly base: Ratio<T> | undefined;
}

export interface Discount<T> extends Sizing<T> {
  readonly compound: boolean;
  readonly max: T | undefined;
  readonly stopAtZero: boolean;
}

export function readSizing<T>(units: MinorUnits<T>, given: Adjustment, onLine: boolean): Sizing<T> {
  const { amount, percent, base } = checkObject(given, 'A discount or a charge');
  if ((amount === undefined) === (percent === undefined)) {
    invalid('A discount or a charge', given, 'either { amount } or { percent }');
  }
  const perUnit = onLine && readFlag(given.perUnit, 'perUnit');
  if (amount !== undefined) {
    const exact = perUnit
      ? units.exact(amount)
      : { numerator: units.whole(amount), denominator: units.engine.one };
    return { amount: exact, perUnit, percent: undefined, base: undefined };
  }
  if (perUnit) contradiction('perUnit', 'percent');
  return {
    amount,
    perUnit,
    percent: readPercent(units.engine, percent),
    base: base == null ? undefined : readMoney(units, base, 'base'),
  };
}

export function readDiscount<T>(units: MinorUnits<T>, given: Adjustment, onLine: boolean): Discount<T> {
  const { amount, perUnit, percent, base } = readSizing(units, given, onLine);
  const compound = readFlag(given.compound, 'compound');
  if (compound && base) contradiction('base', 'compound');
  let max;
  if (given.max != null) {
    if (signOf(units.engine, readMoney(units, given.max, 'max').numerator) < 0)
      invalid('max', given.max, '0 or more');
    max = units.whole(given.max);
  }
  return {
    amount,
    perUnit,
    percent,
    base,
    compound,
    max,
    stopAtZero: readFlag(given.stopAtZero, 'stopAtZero'),
  };
}

/** Money in a field, whose name the error gives if it is something else. */
export function readMoney<T>(units: MinorUnits<T>, given: Money, field: string): Ratio<T> {
  return given?.currency ? units.exact(given) : invalid(field, given, 'made by money()');
}
