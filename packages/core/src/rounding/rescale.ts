import { checkOptionNames } from '../checks/fields.js';
import { checkLimit, LIMIT } from '../checks/limits.js';
import { power, type Engine } from '../engine/engine.js';
import type { Currency, Money } from '../money/money.js';
import { readScale } from '../numbers/integers.js';
import { divides } from '../factors/ratio.js';
import type { Rounding } from '../calculator/modes.js';
import { divideRounded } from './rounded-division.js';

/**
 * How many decimals a result keeps, and how it gets there. With neither option the result is exact,
 * at the least scale that holds it.
 *
 * @example
 * const cents: RoundingOptions = { rounding: 'halfExpand' };
 * toDecimal(multiply(money('10', USD), '1.0825', cents)); // '10.83'
 */
export interface RoundingOptions {
  /** Without it, a result that cannot be held exactly is `ROUNDING_REQUIRED`. */
  readonly rounding?: Rounding | undefined;
  /** The decimals to keep. With `rounding`, the default is the currency's exponent. */
  readonly scale?: number | undefined;
}

const OPTIONS = ['rounding', 'scale'];

/**
 * The rule that every inexact operation shares: makes money of the exact value
 * `numerator / denominator / base ** from`, or gives `undefined` where that needs rounding that was
 * not asked for. The denominator is positive.
 */
export function rescale<T, Code extends string>(
  engine: Engine<T>,
  currency: Currency<Code>,
  numerator: T,
  denominator: T,
  from: number,
  options?: RoundingOptions,
): Money<T, Code> | undefined {
  checkOptionNames(options, OPTIONS);
  const { calculator } = engine;
  const { base, exponent } = currency;
  const fixed = options?.scale !== undefined;
  const exact = options?.rounding === undefined;
  // An exact result starts from the scale at hand, so that a long amount is not taken apart digit by digit.
  const scale = fixed ? readScale(options.scale, 'scale') : exact ? Math.max(from, exponent) : exponent;
  if (scale > from) numerator = calculator.multiply(numerator, power(engine, base, scale - from));
  if (scale < from) denominator = calculator.multiply(denominator, power(engine, base, from - scale));

  let amount: T;
  if (exact) {
    const further = placesEnough(engine, base, numerator, denominator, fixed);
    if (further < 0) return undefined;
    amount = calculator.integerDivide(
      calculator.multiply(numerator, power(engine, base, further)),
      denominator,
    );
    if (!fixed) return trimmedMoney(engine, currency, amount, scale + further);
  } else {
    amount = divideRounded(engine, numerator, denominator, options!.rounding!);
  }
  if (scale < exponent) amount = calculator.multiply(amount, power(engine, base, exponent - scale));
  return engine.money(amount, currency, Math.max(scale, exponent));
}

/** Money without the zeros that end its amount, down to the currency's exponent. `scale` is no less than that. */
export function trimmedMoney<T, Code extends string>(
  engine: Engine<T>,
  currency: Currency<Code>,
  amount: T,
  scale: number,
): Money<T, Code> {
  const { base, exponent } = currency;
  // A short amount has few zeros to drop. In a long one the strides double, so that it is not taken apart digit by digit.
  for (let stride = 1; (stride = Math.min(stride, scale - exponent));) {
    const unit = power(engine, base, stride);
    if (divides(engine, unit, amount)) {
      amount = engine.calculator.integerDivide(amount, unit);
      scale -= stride;
      if (scale > 20) stride *= 2;
    } else stride >>= 1;
  }
  return engine.money(amount, currency, checkLimit('scale', scale));
}

/** A count of places within which the long division ends: -1 if it never does, or if it needs any while `fixed`. */
function placesEnough<T>(
  engine: Engine<T>,
  base: Currency['base'],
  numerator: T,
  denominator: T,
  fixed: boolean,
): number {
  const { calculator } = engine;
  const rest = calculator.modulo(numerator, denominator);
  if (!calculator.compare(rest, engine.zero)) return 0;
  // Each place removes a prime factor, and a decimal digit holds fewer than four of those.
  const most = fixed ? 0 : 4 * Math.min(calculator.toDigits(denominator).length, LIMIT);
  for (let places = 0; places < most;) {
    places = Math.min(places * 2 || 1, most);
    if (divides(engine, denominator, calculator.multiply(rest, power(engine, base, places)))) return places;
  }
  return -1;
}
