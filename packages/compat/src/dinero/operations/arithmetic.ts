import { fail, power, rescale } from '@exactmoney/core/internal';
import { readAmount, write } from '../values/adapter.js';
import { invalidAmount, refuse } from '../values/errors.js';
import { readFactor, type Factor } from '../values/factor.js';
import { engine, minus, plus, times, toBigint, type Integer } from '../integers.js';
import { exceedsNumbers, make } from '../values/result.js';
import type {
  Dinero,
  DineroCalculator,
  DineroCurrency,
  DineroRate,
  DineroRates,
  DineroScaledAmount,
} from '../values/types.js';
import { amountAt, currencyOf, pairScale, read, readUnit, type Value } from '../values/value.js';

/** Adds two amounts of one currency, at the larger scale. */
export function add<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): Dinero<T, Code> {
  const x = read(a);
  const y = read(b);
  const scale = pairScale(x, y);
  const amount = plus(amountAt(x, scale), amountAt(y, scale));
  return make(a, x, amount, scale, Math.max(x.chosenScale, y.chosenScale));
}

/** Subtracts `b` from `a`, at the larger scale. */
export function subtract<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): Dinero<T, Code> {
  const x = read(a);
  const y = read(b);
  const scale = pairScale(x, y);
  const amount = minus(amountAt(x, scale), amountAt(y, scale));
  return make(a, x, amount, scale, Math.max(x.chosenScale, y.chosenScale));
}

interface Product {
  readonly amount: Integer;
  readonly scale: number;
}

/** A bare fraction passes only where the product is whole, both exactly and as the calculator has it. */
function timesFraction<T>(
  own: DineroCalculator<T>,
  amount: Integer,
  factor: Factor<T>,
  input: unknown,
): bigint {
  const { calculator } = engine;
  const numerator = toBigint(times(amount, factor.numerator));
  if (calculator.modulo(numerator, factor.denominator!)) invalidAmount(input);
  const whole = calculator.integerDivide(numerator, factor.denominator!);
  if (!exceedsNumbers(own, amount) && !exceedsNumbers(own, whole))
    readAmount(own, own.multiply(write(own, amount), factor.given));
  return whole;
}

/** `amount / 10 ** places` in units of `value`, whose base is not ten. */
function inOwnBase(value: Value, amount: bigint, places: number, input: unknown): Product {
  const { calculator } = engine;
  const { code, radix } = value.unit;
  const exact =
    rescale(
      engine,
      { code, base: radix, exponent: value.scale + places },
      calculator.multiply(amount, power(engine, 10, Math.max(-places, 0))),
      power(engine, 10, Math.max(places, 0)),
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
  return { amount: exact.amount, scale: exact.scale };
}

/** The exact product, at the sum of the scales or, in another base than ten, as far above as it takes. */
function product<T>(own: DineroCalculator<T>, value: Value, input: DineroRate<T>): Product {
  const factor = readFactor(own, input) ?? invalidAmount(input);
  const amount =
    factor.denominator === undefined
      ? times(value.amount, factor.numerator)
      : timesFraction(own, value.amount, factor, input);
  return value.unit.radix === 10 || !factor.scale
    ? { amount, scale: value.scale + factor.scale }
    : inOwnBase(value, toBigint(amount), factor.scale, input);
}

/** Multiplies exactly, by an integer or by `{ amount, scale }`. */
export function multiply<T, Code extends string>(
  d: Dinero<T, Code>,
  multiplier: DineroScaledAmount<T> | T,
): Dinero<T, Code> {
  const value = read(d);
  const { amount, scale } = product(d.calculator, value, multiplier);
  return make(d, value, amount, scale);
}

/** Converts exactly into a currency of the same base, at the rate listed under its code. */
export function convert<T, Code extends string, NewCode extends string>(
  d: Dinero<T, Code>,
  currency: DineroCurrency<T, NewCode>,
  rates: DineroRates<T>,
): Dinero<T, NewCode> {
  const value = read(d);
  const target = readUnit(d.calculator, currency);
  if (target.radix !== value.unit.radix) {
    refuse('CURRENCY_MISMATCH', 'Objects must have the same currency base', {
      currencies: [currencyOf(value.unit), currency],
    });
  }
  // An object may have no text to look up.
  const listed = typeof target.code === 'object' ? undefined : rates?.[target.code];
  const rate = listed ?? refuse('MISSING_RATE', 'Amount is invalid', { currency, rates });
  const converted = product(d.calculator, value, rate);
  const scale = Math.max(converted.scale, target.exponent);
  const amount = amountAt({ amount: converted.amount, scale: converted.scale, unit: target }, scale);
  return make(d, value, amount, scale, value.chosenScale, target);
}
