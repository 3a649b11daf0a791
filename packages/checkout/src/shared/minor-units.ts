import type { Currency, Money } from '@exactmoney/core';
import {
  amountAt,
  divides,
  engineOf,
  finerThanMinorUnit,
  move,
  pairEngine,
  power,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';

/**
 * An order's figures are counts of minor units on `engine`, which is wider than the caller's if a step
 * overflowed there. This takes money in and gives money out.
 */
export class MinorUnits<T> {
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

  /** Money that may be finer than a minor unit. It must be of the order's currency and calculator. */
  exact(given: Money): Ratio<T> {
    const { engine, currency } = this;
    pairEngine(given, this.#nothing);
    if (given.scale === currency.exponent && engine === this.#home)
      return { numerator: given.amount as T, denominator: engine.one };
    const scale = Math.max(given.scale, currency.exponent);
    return {
      numerator: amountAt(engine, given, scale),
      denominator: power(engine, currency.base, scale - currency.exponent),
    };
  }

  whole(given: Money): T {
    const { numerator, denominator } = this.exact(given);
    return divides(this.engine, denominator, numerator)
      ? this.engine.calculator.integerDivide(numerator, denominator)
      : finerThanMinorUnit(given, 'Use round()');
  }

  money(units: T): Money {
    const money = this.engine.money(units, this.currency, this.currency.exponent);
    return this.engine === this.#home ? money : move(this.#home, money);
  }
}
