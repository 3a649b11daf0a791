// The errors for a result that needs rounding. Following their first advice never gives zero.
import { fail } from '../checks/errors.js';
import { engineOf, type Engine } from '../engine/engine.js';
import type { Currency, Money } from '../money/money.js';
import { lengthOf } from '../factors/ratio.js';

/** The options that round `numerator / denominator / 10 ** from`. They keep the digits of a very small value. */
export function roundingFor<T>(
  engine: Engine<T>,
  { exponent }: Currency,
  numerator: T,
  denominator: T,
  from: number,
): string {
  const zeros = from + lengthOf(engine, denominator) - lengthOf(engine, numerator);
  return `{ rounding: 'halfExpand'${zeros < exponent ? '' : `, scale: ${zeros + 6}`} }`;
}

/** Throws for an expression, written as a template over `values`, that `rescale` could not hold. */
export function inexact(expression: string, values: Record<string, unknown>, options: string): never {
  return fail('ROUNDING_REQUIRED', `${expression} needs rounding. Pass ${options}.`, values);
}

/** Throws for money that is wanted in whole minor units. `cure` says how to round it there. */
export function finerThanMinorUnit(a: Money, cure: string): never {
  return fail(
    'ROUNDING_REQUIRED',
    lengthOf(engineOf(a), a.amount) > a.scale - a.currency.exponent
      ? `{a} is finer than a minor unit, and needs rounding. ${cure}.`
      : '{a} is less than a minor unit. Add it to other amounts before you round.',
    { a },
  );
}
