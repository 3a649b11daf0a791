import { placePoint } from '../numbers/digits.js';
import { amountAt, engineOf, power, type Engine } from '../engine/engine.js';
import type { Money } from '../money/money.js';
import { rescale } from '../rounding/rescale.js';
import { attempt } from '../engine/widen.js';

/** The value as plain decimal text or, where there is none, as a fraction: `1/240`. */
export function textOf(money: Money): string {
  const engine = engineOf(money);
  const { amount, scale } = money;
  if (money.currency.base !== 10) return attempt(engine, nonDecimalText, money);
  return (
    engine.calculator.toDecimal?.(amount, scale) ?? placePoint(engine.calculator.toDigits(amount), scale)
  );
}

function nonDecimalText<T>(engine: Engine<T>, money: Money): string {
  const { calculator } = engine;
  const amount = amountAt(engine, money, money.scale);
  const unit = power(engine, money.currency.base, money.scale);
  let decimal;
  try {
    decimal = rescale(engine, { code: '', base: 10, exponent: money.scale }, amount, unit, 0);
  } catch (error) {
    // On the widest calculator only the limit on scale is left to fail, and the fraction stands in.
    if (engine.wider) throw error;
  }
  return decimal ? textOf(decimal) : `${calculator.toDigits(amount)}/${calculator.toDigits(unit)}`;
}
