import { fail } from '../checks/errors.js';
import { amountAt, pairEngine, widest } from '../engine/engine.js';
import type { Compatible, Money } from '../money/money.js';
import { compact, type Fraction } from '../factors/factor.js';
import { magnitude } from '../factors/ratio.js';
import { signOf } from './predicates.js';

/**
 * Divides one amount by another of its currency, exactly. The result is in lowest terms, and is a factor.
 *
 * @example
 * ratio(money('25', USD), money('80', USD)); // { numerator: 5, denominator: 16 }
 *
 * @throws `DIVISION_BY_ZERO`, `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function ratio<T, Code extends string>(a: Money<T, Code>, b: NoInfer<Compatible<T, Code>>): Fraction {
  const engine = widest(pairEngine(a, b));
  const { calculator, zero } = engine;
  if (!signOf(b))
    fail('DIVISION_BY_ZERO', 'ratio({a}, {b}) divides by zero. Test it with isZero().', { a, b });
  const scale = Math.max(a.scale, b.scale);
  const top = amountAt(engine, a, scale);
  const bottom = amountAt(engine, b, scale);

  let [common, rest] = [magnitude(engine, bottom), magnitude(engine, top)];
  while (calculator.compare(rest, zero)) [common, rest] = [rest, calculator.modulo(common, rest)];
  if (signOf(b) < 0) common = calculator.subtract(zero, common);
  const reduced = (part: unknown): number | string =>
    compact(calculator.toDigits(calculator.integerDivide(part, common)));
  return { numerator: reduced(top), denominator: reduced(bottom) };
}
