import { checkIterable } from '../checks/arguments.js';
import { fail } from '../checks/errors.js';
import { checkOptionNames } from '../checks/fields.js';
import { amountAt, engineOf, type Engine } from '../engine/engine.js';
import { attempt } from '../engine/widen.js';
import type { Money } from '../money/money.js';
import type { Factor } from '../factors/factor.js';
import { readScale } from '../numbers/integers.js';
import { readStep } from '../rounding/increment.js';
import type { Rounding } from '../calculator/modes.js';
import { finerThanMinorUnit } from '../rounding/inexact.js';
import { rescale, type RoundingOptions } from '../rounding/rescale.js';
import { divideRounded } from '../rounding/rounded-division.js';

/** The options of `round`. */
export interface RoundOptions {
  /** The default is `halfExpand`. */
  readonly rounding?: Rounding | undefined;
  /** The decimals to keep. The default is the currency's exponent. */
  readonly scale?: number | undefined;
  /** Round to a multiple of this, in major units: `'0.05'`. */
  readonly increment?: Factor | undefined;
}

const ROUND_OPTIONS = ['rounding', 'scale', 'increment'];

function rounded<T, Code extends string>(
  engine: Engine<T>,
  a: Money<unknown, Code>,
  options: RoundOptions | undefined,
): Money<T, Code> {
  const step = readStep(engine, a.currency, options?.scale, options?.increment);
  const scale = Math.max(a.scale, step.scale);
  const rounding = options?.rounding === undefined ? 'halfExpand' : options.rounding;
  const steps = divideRounded(engine, amountAt(engine, a, scale), amountAt(engine, step, scale), rounding);
  return engine.money(engine.calculator.multiply(steps, step.amount), a.currency, step.scale);
}

/**
 * Rounds to the currency's exponent, to `scale` decimals, or to a multiple of `increment`.
 *
 * @example
 * toDecimal(round(money('1.005', USD))); // '1.01'
 * toDecimal(round(money('19.99', USD), { scale: 0, rounding: 'floor' }));
 * // => '19.00'
 * toDecimal(round(money('10.03', CHF), { increment: '0.05' })); // '10.05'
 *
 * @throws `INVALID_ARGUMENT` for an unknown option or mode, a negative scale, or an increment that
 * is not positive; `ROUNDING_REQUIRED` for an increment that the scale cannot hold; `OVERFLOW`.
 */
export function round<T, Code extends string>(a: Money<T, Code>, options?: RoundOptions): Money<T, Code> {
  checkOptionNames(options, ROUND_OPTIONS);
  return attempt(engineOf(a), rounded<T, Code>, a, options);
}

function rescaled<T, Code extends string>(
  engine: Engine<T>,
  a: Money<unknown, Code>,
  options: RoundingOptions | undefined,
): Money<T, Code> | undefined {
  return rescale(engine, a.currency, amountAt(engine, a, a.scale), engine.one, a.scale, options);
}

function transformed<T, Code extends string>(
  engine: Engine<T>,
  a: Money<unknown, Code>,
  scale: number,
): Money<T, Code> {
  // With no exponent to pad to, the result may have fewer decimals than its currency.
  const bare = { ...a.currency, exponent: 0 };
  const { amount } =
    rescale(engine, bare, amountAt(engine, a, a.scale), engine.one, a.scale, { scale }) ??
    fail('ROUNDING_REQUIRED', '{a} does not fit scale {scale}. Pass a larger one, or use round().', {
      a,
      scale,
    });
  return engine.money(amount, a.currency, scale);
}

/**
 * The same value at another scale.
 *
 * @example
 * transformScale(money('1.50', USD), 4).amount; // 15000
 *
 * @throws `ROUNDING_REQUIRED` if a digit would be lost; `OVERFLOW`, `LIMIT_EXCEEDED`.
 */
export function transformScale<T, Code extends string>(a: Money<T, Code>, scale: number): Money<T, Code> {
  const engine = engineOf(a);
  return scale === a.scale ? a : attempt(engine, transformed<T, Code>, a, readScale(scale, 'scale'));
}

/**
 * The same value at the least scale that holds it, but not below the currency's exponent.
 *
 * @example
 * toDecimal(trimScale(money({ amount: 15000, currency: USD, scale: 4 })));
 * // => '1.50'
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function trimScale<T, Code extends string>(a: Money<T, Code>): Money<T, Code> {
  return attempt(engineOf(a), rescaled<T, Code>, a)!;
}

/**
 * The same values, all at the largest of their scales.
 *
 * @example
 * normalizeScale([money('1.5', USD), money('0.125', USD)]).map(toDecimal);
 * // => ['1.500', '0.125']
 *
 * @throws `OVERFLOW`.
 */
export function normalizeScale<T, Code extends string>(amounts: Iterable<Money<T, Code>>): Money<T, Code>[] {
  const list = [...checkIterable(amounts)];
  let scale = 0;
  for (const item of list) {
    engineOf(item);
    scale = Math.max(scale, item.scale);
  }
  return list.map((item) => transformScale(item, scale));
}

/**
 * The amount in minor units, as a value of its calculator.
 *
 * @example
 * toMinorUnits(money('19.99', USD)); // 1999
 * toMinorUnits(money('0.125', USD), { rounding: 'halfExpand' }); // 13
 *
 * @throws `ROUNDING_REQUIRED` for a finer amount and no `rounding`; `OVERFLOW`.
 */
export function toMinorUnits<T>(a: Money<T>, options?: { readonly rounding?: Rounding | undefined }): T {
  const engine = engineOf(a);
  if (options === undefined && a.scale === a.currency.exponent) return a.amount;
  checkOptionNames(options, ['rounding']);
  const whole = attempt(engine, rescaled<T, string>, a, {
    rounding: options?.rounding,
    scale: a.currency.exponent,
  });
  return (whole ?? finerThanMinorUnit(a, "Pass { rounding: 'halfExpand' }")).amount;
}
