import { power, type Engine } from '../engine/engine.js';
import { fail } from '../checks/errors.js';
import { readScale } from '../numbers/integers.js';
import { checkLimit } from '../checks/limits.js';
import type { Currency, Money } from '../money/money.js';
import { checkOptionNames } from '../checks/arguments.js';
import { divideRounded } from './rounded-division.js';
import type { Rounding } from './modes.js';

/**
 * How many decimals a result keeps, and how it gets there. With neither option the result is exact,
 * at the least scale that holds it.
 *
 * @example
 * const cents: RoundingOptions = { rounding: 'halfEven' };
 * toDecimal(multiply(money('10', USD), '1.0825', cents)); // '10.82'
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
  let scale = fixed ? readScale(options.scale, 'scale') : exponent;
  if (scale > from) numerator = calculator.multiply(numerator, power(engine, base, scale - from));
  if (scale < from) denominator = calculator.multiply(denominator, power(engine, base, from - scale));

  let amount: T;
  if (options?.rounding === undefined) {
    const further = placesNeeded(engine, base, numerator, denominator, fixed);
    if (further < 0) return undefined;
    scale = checkLimit('scale', scale + further);
    amount = calculator.integerDivide(
      calculator.multiply(numerator, power(engine, base, further)),
      denominator,
    );
  } else {
    amount = divideRounded(engine, numerator, denominator, options.rounding);
  }
  if (scale < exponent) amount = calculator.multiply(amount, power(engine, base, exponent - scale));
  return engine.money(amount, currency, Math.max(scale, exponent));
}

/** After how many places the long division ends: -1 if it never does, or if it needs any while `fixed`. */
function placesNeeded<T>(
  engine: Engine<T>,
  base: Currency['base'],
  numerator: T,
  denominator: T,
  fixed: boolean,
): number {
  const { calculator } = engine;
  // Each place removes a prime factor, and a decimal digit holds fewer than four of those.
  const most = fixed ? 0 : 4 * calculator.toDigits(denominator).length;
  for (let places = 0; places <= most; places++) {
    const rest = calculator.modulo(numerator, denominator);
    if (!calculator.compare(rest, engine.zero)) return places;
    numerator = calculator.multiply(rest, power(engine, base, 1));
  }
  return -1;
}

/** Throws for an expression, written as a template over `values`, that `rescale` could not hold. */
export function inexact(expression: string, values: Record<string, unknown>, otherWay = ''): never {
  return fail(
    'ROUNDING_REQUIRED',
    `${expression} needs rounding. Pass { rounding: 'halfEven' }${otherWay}.`,
    values,
  );
}
