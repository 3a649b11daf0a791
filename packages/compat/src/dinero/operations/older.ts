// Names from the 2.0.0 alpha releases of Dinero.js.
import { divideRounded, fail, invalid, parseDecimal, placePoint, power } from '@exactmoney/core/internal';
import { readAmount, readScale } from '../values/adapter.js';
import { engine, raise, times, toBigint, type Integer } from '../integers.js';
import { decimalText } from './output.js';
import { divideWith } from './rounding.js';
import type { Dinero, DineroCurrency, DineroDivideOperation } from '../values/types.js';
import { currencyOf, read } from '../values/value.js';

interface UnitOptions<T> {
  /** The decimals that `round` keeps. Without `round` nothing is dropped. */
  readonly digits?: T | number;
  /** A rounding function such as `halfEven`, or one of a single number, such as `Math.round`. */
  readonly round?: DineroDivideOperation | ((value: number) => number);
}

/** The number that prints as `amount / radix ** scale`, or the nearest where those decimals never end. */
function toNumber(given: Integer, radix: number, scale: number): number {
  const unit = power(engine, radix, Math.max(scale, 0));
  const amount = toBigint(scale < 0 ? times(given, raise(radix, -scale)) : given);
  const text = decimalText(amount, unit, 0);
  if (text === undefined) {
    const places = String(unit).length + 40;
    const digits = divideRounded(engine, toBigint(times(amount, raise(10, places))), unit, 'halfEven');
    return Number(placePoint(String(digits), places));
  }
  const number = Number(text);
  const printed = parseDecimal(String(number), 0);
  return printed && placePoint(printed.digits, printed.scale) === text
    ? number
    : fail('OVERFLOW', '{text} does not fit a number. Use toDecimal(), or pass digits and round.', { text });
}

/** The amount in major units, as a number, rounded to `digits` decimals if `round` is given. */
export function toUnit<T>(d: Dinero<T>, options?: UnitOptions<NoInfer<T>>): number {
  const { amount, unit, scale } = read(d);
  const { radix } = unit;
  const digits = readScale(d.calculator, options?.digits ?? scale);
  const round = options?.round;
  if (round === undefined || digits >= scale) return toNumber(amount, radix, scale);
  if (typeof round !== 'function') invalid('round', round, 'a function such as halfEven');
  const rounded =
    round.length > 1
      ? divideWith(round as DineroDivideOperation, d.calculator, amount, radix, scale - digits)
      : readAmount(
          d.calculator,
          (round as (value: number) => number)(toNumber(amount, radix, scale - digits)),
        );
  return toNumber(rounded, radix, digits);
}

/** What `transformer` makes of the amount in major units, the currency and the object itself. */
export function toFormat<T, Code extends string, Out = string>(
  d: Dinero<T, Code>,
  transformer: (options: {
    readonly amount: number;
    readonly currency: DineroCurrency<T, Code>;
    readonly dineroObject: Dinero<T, Code>;
  }) => Out,
): Out {
  if (typeof transformer !== 'function') invalid('The transformer', transformer, 'a function');
  return transformer({ amount: toUnit(d), currency: currencyOf(read(d).unit), dineroObject: d });
}
