// Makes the Dinero object for a result. On `number`, it may hold more digits than a number does.
import { checkLimit } from '@exactmoney/core/internal';
import { write } from './adapter.js';
import { tooLarge } from './errors.js';
import { dropZeros, fitsNumber, times, type Integer } from '../integers.js';
import type { Dinero, DineroCalculator, DineroCurrency, DineroSnapshot } from './types.js';
import { currencyOf, VALUE, Value, type Unit } from './value.js';

/** The same worth as a safe integer, with as few padding zeros dropped as that takes. */
export function narrow(value: Value): { amount: Integer; scale: number } {
  if (fitsNumber(value.amount)) return value;
  const { radix, exponent } = value.unit;
  let { amount, dropped } = dropZeros(
    value.amount,
    radix,
    value.scale - Math.max(value.chosenScale, exponent, 0),
  );
  if (!fitsNumber(amount)) tooLarge(value.amount);
  for (; fitsNumber(times(amount, radix)); dropped--) amount = times(amount, radix);
  return { amount, scale: value.scale - dropped };
}

export function exceedsNumbers<T>(calculator: DineroCalculator<T>, amount: Integer): boolean {
  return !fitsNumber(amount) && typeof calculator.zero() === 'number';
}

function snapshotOf<T>(
  calculator: DineroCalculator<T>,
  value: Value,
  currency: DineroCurrency<T>,
): DineroSnapshot<T> {
  const { amount, scale } = exceedsNumbers(calculator, value.amount) ? narrow(value) : value;
  return { amount: write(calculator, amount), currency, scale: write(calculator, scale) };
}

function holding<T>({ calculator, formatter, create }: Omit<Dinero<T>, 'toJSON'>, value: Value): Dinero<T> {
  let currency: DineroCurrency<T> | undefined;
  const toJSON = (key?: unknown): unknown =>
    key === VALUE ? value : snapshotOf(calculator, value, (currency ??= currencyOf(value.unit)));
  return { calculator, formatter, create, toJSON } as Dinero<T>;
}

function throughFactory<T>(source: Dinero<T>, value: Value): Dinero<T> {
  const { calculator } = source;
  const isWide = exceedsNumbers(calculator, value.amount);
  if (isWide && value.maker) return holding(value.maker, value) as Dinero<T>;
  const made = source.create(snapshotOf(calculator, value, currencyOf(value.unit)));
  // The factory saw the amount without its padding, but later steps need the whole scale.
  return isWide ? holding(made, value) : made;
}

/** A result as the factory of `source` makes it, with its calculator and formatter. `from` is that operand's value. */
export function make<T, Code extends string>(
  source: Dinero<T>,
  from: Value,
  amount: Integer,
  scale: number,
  chosenScale: number = from.chosenScale,
  unit: Unit = from.unit,
): Dinero<T, Code> {
  checkLimit('scale', Math.abs(scale));
  // A copy of an object may have been given another factory.
  const maker = from.maker?.create === (source.create as unknown) ? from.maker : undefined;
  const value = new Value(amount, scale, chosenScale, unit, maker);
  return (maker?.isBuiltIn ? holding(maker, value) : throughFactory(source, value)) as Dinero<T, Code>;
}
