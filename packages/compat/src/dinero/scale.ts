import { power } from '@exactmoney/core/internal';
import { engine, readScale } from './adapter.js';
import { divideWith, down } from './rounding.js';
import type { Dinero, DineroDivideOperation, Several } from './types.js';
import { amountAt, commonScale, make, read, readAll } from './value.js';

/** Changes the scale. Dropped digits are rounded by `divide`, by default `down`. */
export function transformScale<T, Code extends string>(
  d: Dinero<T, Code>,
  newScale: T,
  divide: DineroDivideOperation = down,
): Dinero<T, Code> {
  const value = read(d);
  const scale = readScale(d.calculator, newScale);
  if (scale > value.scale) return make(value, amountAt(value, scale), scale);
  const factor = power(engine, value.radix, value.scale - scale);
  return make(value, divideWith(divide, d.calculator, value.amount, factor), scale);
}

/** Drops padding zeros, down to the currency's exponent. A zero keeps a larger scale. */
export function trimScale<T, Code extends string>(d: Dinero<T, Code>): Dinero<T, Code> {
  const value = read(d);
  const { calculator } = engine;
  const radix = BigInt(value.radix);
  let scale = Math.max(value.scale, value.exponent);
  let amount = amountAt(value, scale);
  for (; amount && scale > value.exponent && !calculator.modulo(amount, radix); scale--) {
    amount = calculator.integerDivide(amount, radix);
  }
  return scale === value.scale ? d : make(value, amount, scale);
}

/** Brings every object to the largest scale among them. */
export function normalizeScale<T, Code extends string>(list: Several<T, Code>): Dinero<T, Code>[] {
  const values = readAll(list);
  const scale = commonScale(values);
  return values.map((value) =>
    value.scale === scale ? value.source : make(value, amountAt(value, scale), scale),
  );
}
