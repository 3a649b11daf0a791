import { fail, power, rescale } from '@exactmoney/core/internal';
import { engine, readAmount, write } from './adapter.js';
import { invalidAmount, refuse } from './errors.js';
import { readFactor } from './factor.js';
import type { Dinero, DineroCurrency, DineroRate, DineroRates, DineroScaledAmount } from './types.js';
import { align, amountAt, make, read, readUnit, type Value } from './value.js';

/** Adds two amounts of one currency, at the larger scale. */
export function add<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): Dinero<T, Code> {
  const { first, amounts, scale } = align([a, b]);
  return make(first, engine.calculator.add(amounts[0]!, amounts[1]!), scale);
}

/** Subtracts `b` from `a`, at the larger scale. */
export function subtract<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): Dinero<T, Code> {
  const { first, amounts, scale } = align([a, b]);
  return make(first, engine.calculator.subtract(amounts[0]!, amounts[1]!), scale);
}

/** The exact product, at the sum of the scales or, in another base than ten, as far above as it takes. */
function product<T>(value: Value<T>, input: DineroRate<T>): { amount: bigint; radix: number; scale: number } {
  const { calculator } = engine;
  const own = value.source.calculator;
  const { radix } = value;
  const factor = readFactor(own, input) ?? invalidAmount(input);
  let amount = calculator.multiply(value.amount, factor.numerator);
  if (factor.denominator !== 1n) {
    // A bare fraction passes only where the product is whole, both exactly and as the calculator has it.
    if (calculator.modulo(amount, factor.denominator)) invalidAmount(input);
    readAmount(own, own.multiply(write(own, value.amount), factor.given));
    amount = calculator.integerDivide(amount, factor.denominator);
  }
  const scale = value.scale + factor.scale;
  if (radix === 10 || !factor.scale) return { amount, radix, scale };

  const exact =
    rescale(
      engine,
      { code: value.code, base: radix, exponent: scale },
      calculator.multiply(amount, power(engine, 10, Math.max(-factor.scale, 0))),
      power(engine, 10, Math.max(factor.scale, 0)),
      value.scale,
    ) ??
    fail(
      'ROUNDING_REQUIRED',
      'The product by {input} has no exact form in base {radix}. Use multiply() from exactmoney, with rounding.',
      {
        input,
        radix,
      },
    );
  return { amount: exact.amount, radix, scale: exact.scale };
}

/** Multiplies exactly, by an integer or by `{ amount, scale }`. */
export function multiply<T, Code extends string>(
  d: Dinero<T, Code>,
  multiplier: DineroScaledAmount<T> | T,
): Dinero<T, Code> {
  const value = read(d);
  const { amount, scale } = product(value, multiplier);
  return make(value, amount, scale);
}

/** Converts exactly into a currency of the same base, at the rate listed under its code. */
export function convert<T, Code extends string, NewCode extends string>(
  d: Dinero<T, Code>,
  currency: DineroCurrency<T, NewCode>,
  rates: DineroRates<T>,
): Dinero<T, NewCode> {
  const value = read(d);
  const target = readUnit(d.calculator, currency);
  if (target.radix !== value.radix) {
    refuse('CURRENCY_MISMATCH', 'Objects must have the same currency base', {
      currencies: [value.currency, currency],
    });
  }
  const rate = rates?.[target.code] ?? refuse('MISSING_RATE', 'Amount is invalid', { currency, rates });
  const converted = product(value, rate);
  const scale = Math.max(converted.scale, target.exponent);
  return make({ source: d, currency }, amountAt(converted, scale), scale);
}
