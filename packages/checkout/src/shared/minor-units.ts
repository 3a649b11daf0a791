import { MoneyError, type Currency, type Money } from '@exactmoney/core';
import {
  amountAt,
  checkCurrency,
  engineOf,
  fail,
  invalid,
  move,
  rescale,
  sharedEngine,
  show,
  type Engine,
} from '@exactmoney/core/internal';
import type { TaxRow } from './order.js';

/**
 * An order's figures are counts of minor units on `engine`, which is wider than the caller's if a step
 * overflowed there. This takes money in and gives money out.
 */
export class Ledger<T> {
  readonly engine: Engine<T>;
  readonly currency: Currency;
  readonly #nothing: Money;
  readonly #home: Engine<unknown>;

  /** `nothing` is zero in the order's currency, on the caller's calculator. */
  constructor(engine: Engine<T>, nothing: Money) {
    this.engine = engine;
    this.currency = nothing.currency;
    this.#nothing = nothing;
    this.#home = engineOf(nothing);
  }

  /** Refuses money of another currency or calculator. */
  check(given: Money): Money {
    sharedEngine(given, this.#nothing);
    checkCurrency(given, this.currency);
    return given;
  }

  units(given: Money): T {
    const { engine, currency } = this;
    const amount = amountAt(engine, this.check(given), given.scale);
    if (given.scale === currency.exponent) return amount;
    const whole = rescale(engine, currency, amount, engine.one, given.scale, { scale: currency.exponent });
    return (whole ?? fail('ROUNDING_REQUIRED', '{given} is finer than a minor unit. Use round().', { given }))
      .amount;
  }

  money(units: T): Money {
    const money = this.engine.money(units, this.currency, this.currency.exponent);
    return this.engine === this.#home ? money : move(this.#home, money);
  }
}

export function taxRow(
  { code, percent }: { readonly code?: string | undefined; readonly percent: string },
  taxable: Money,
  tax: Money,
): TaxRow {
  return code === undefined ? { percent, taxable, tax } : { code, percent, taxable, tax };
}

const NONE: readonly never[] = [];

export function readList<Item>(list: readonly Item[] | undefined, field: string): readonly Item[] {
  if (list === undefined) return NONE;
  return Array.isArray(list) ? list : invalid(field, list, 'an array');
}

/** Throws an error on, with the line that it is about put before its message. */
export function blame(error: unknown, place: string, id: unknown): never {
  if (!(error instanceof MoneyError)) throw error;
  const name = id === undefined ? place : `${place} (${show(id)})`;
  throw new MoneyError(error.code, `${name}: ${error.message}`, { ...error.values, place, id });
}
