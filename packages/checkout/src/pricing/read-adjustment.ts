// Discounts and charges, of which each place in an order allows its own fields.
import { isMoney, type Money } from '@exactmoney/core';
import { checkObject, fail, invalid, readFactor, textOfValue, type Ratio } from '@exactmoney/core/internal';
import type { Adjustment } from '../order.js';
import { signOf } from '../shared/arithmetic.js';
import type { MinorUnits } from '../shared/minor-units.js';
import type { CallersWords } from './callers-words.js';
import { contradiction, readFlag, readPercent } from './read-fields.js';

/** What it takes to read the discounts and charges of one order. */
export interface Reader<T> {
  readonly units: MinorUnits<T>;
  readonly words: CallersWords;
}

/** What a discount or a charge belongs to. */
type Owner = 'line' | 'order' | 'charge';

/** With the fields that are ours only where they hold what we read. */
type Given = Adjustment & {
  readonly [Field in 'cheapest' | 'mostExpensive' | 'min' | 'afterDiscounts' | 'taxes']?: unknown;
};

/** How large a discount or a charge is. */
export interface Sizing<T> {
  /** Whole minor units, unless it is for each unit of a line. */
  readonly amount: Ratio<T> | undefined;
  readonly perUnit: boolean;
  readonly percent: Ratio<T> | undefined;
  /** What the percent is of, where that is stated. */
  readonly base: Ratio<T> | undefined;
}

/** The units that a discount covers, if not all. */
export interface SomeUnits<T> {
  readonly count: Ratio<T>;
  readonly cheapest: boolean;
}

export interface Discount<T> extends Sizing<T> {
  readonly compound: boolean;
  readonly max: T | undefined;
  readonly stopAtZero: boolean;
  readonly someUnits: SomeUnits<T> | undefined;
}

export interface Charge<T> extends Sizing<T> {
  readonly min: T | undefined;
  readonly max: T | undefined;
  readonly afterDiscounts: boolean;
  /** Whether the order's discounts count and reduce it. */
  readonly discountable: boolean;
}

function readSizing<T>({ units, words }: Reader<T>, given: Given, owner: Owner): Sizing<T> {
  const { amount, percent, base } = checkObject(given, 'A discount or a charge');
  if ((amount === undefined) === (percent === undefined)) {
    invalid('A discount or a charge', given, 'either { amount } or { percent }');
  }
  const perUnit = owner === 'line' && readFlag(given.perUnit, 'perUnit');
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
    base: base == null || words.has(base) ? undefined : readMoney(units, base, 'base'),
  };
}

function readBound<T>(units: MinorUnits<T>, given: Money, field: string): T {
  if (signOf(units.engine, readMoney(units, given, field).numerator) < 0) invalid(field, given, '0 or more');
  return units.whole(given);
}

function readSomeUnits<T>({ engine }: MinorUnits<T>, given: Given, base: unknown): SomeUnits<T> | undefined {
  const cheapest = typeof given.cheapest === 'number';
  const field = cheapest ? 'cheapest' : 'mostExpensive';
  const count = given[field];
  if (typeof count !== 'number') return undefined;
  if (!Number.isSafeInteger(count) || count < 0) invalid(field, count, 'a whole number of units, 0 or more');
  if (cheapest && typeof given.mostExpensive === 'number') contradiction(field, 'mostExpensive');
  if (given.amount !== undefined) {
    fail(
      'INVALID_ARGUMENT',
      `${field} cannot go with amount. Give a percent, or the amount for all the units.`,
    );
  }
  if (base) contradiction(field, 'base');
  if (given.taxes !== undefined) contradiction(field, 'taxes');
  return { count: readFactor(engine, count, field), cheapest };
}

export function readDiscount<T>(reader: Reader<T>, given: Given, owner: Owner): Discount<T> {
  const { units } = reader;
  const { amount, perUnit, percent, base } = readSizing(reader, given, owner);
  const compound = readFlag(given.compound, 'compound');
  if (compound && base) contradiction('base', 'compound');
  return {
    amount,
    perUnit,
    percent,
    base,
    compound,
    max: given.max == null ? undefined : readBound(units, given.max, 'max'),
    stopAtZero: readFlag(given.stopAtZero, 'stopAtZero'),
    someUnits: owner === 'charge' ? undefined : readSomeUnits(units, given, base),
  };
}

/** A shop's fee may say that it has no `max` by a zero that is not money, by `false` or by a word. */
function hasNoMax(words: CallersWords, max: unknown): boolean {
  if (max == null) return true;
  return !words.strict && !isMoney(max) && (!max || Number(textOfValue(max)) === 0 || words.has(max));
}

export function readCharge<T>(reader: Reader<T>, given: Given, owner: Owner): Charge<T> {
  const { units, words } = reader;
  const { amount, perUnit, percent, base } = readSizing(reader, given, owner);
  const min = percent && isMoney(given.min) ? readBound(units, given.min, 'min') : undefined;
  const max = !percent || hasNoMax(words, given.max) ? undefined : readBound(units, given.max!, 'max');
  if (min !== undefined && max !== undefined && units.engine.calculator.compare(min, max) > 0)
    fail('INVALID_ARGUMENT', 'min, {min}, is above max, {max}.', { min: given.min, max: given.max });
  const afterDiscounts = !!percent && readFlag(given.afterDiscounts, 'afterDiscounts');
  if (afterDiscounts && base) contradiction('afterDiscounts', 'base');
  const discountable = owner === 'line' && readFlag(given.discountable, 'discountable', true);
  return { amount, perUnit, percent, base, min, max, afterDiscounts, discountable };
}

/** Money in a field, whose name the error gives if it is something else. */
export function readMoney<T>(units: MinorUnits<T>, given: Money, field: string): Ratio<T> {
  return given?.currency ? units.exact(given) : invalid(field, given, 'made by money()');
}
