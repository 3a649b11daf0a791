import { power, type Engine } from '../engine/engine.js';
import { fail, invalid } from '../checks/errors.js';
import { readFactor, type Factor } from '../factors/factor.js';
import { readScale } from '../numbers/integers.js';
import type { Currency, Money } from '../money/money.js';
import { rescale } from './rescale.js';

/** The least step of a rounded result or a share: `increment`, or else one unit at `scale`. */
export function readStep<T, Code extends string>(
  engine: Engine<T>,
  currency: Currency<Code>,
  scale: number | undefined,
  increment: Factor | undefined,
): Money<T, Code> {
  const { calculator, zero, one } = engine;
  if (scale === undefined && increment === undefined) return engine.money(one, currency, currency.exponent);
  const { numerator, denominator } =
    increment === undefined
      ? { numerator: one, denominator: power(engine, currency.base, readScale(scale, 'scale')) }
      : readFactor(engine, increment, 'increment');
  if (calculator.compare(numerator, zero) <= 0) invalid('increment', increment, 'positive');
  return (
    rescale(engine, currency, numerator, denominator, 0, { scale }) ??
    fail('ROUNDING_REQUIRED', 'increment {increment} is finer than the scale holds.', { increment })
  );
}
