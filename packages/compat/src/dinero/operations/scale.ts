import { readScale } from '../values/adapter.js';
import { dropZeros } from '../integers.js';
import { exceedsNumbers, make } from '../values/result.js';
import { divideWith, down } from './rounding.js';
import type { Dinero, DineroDivideOperation, Several } from '../values/types.js';
import { amountAt, commonScale, read, readAll } from '../values/value.js';

/** Changes the scale. Dropped digits are rounded by `divide`, by default `down`. */
export function transformScale<T, Code extends string>(
  d: Dinero<T, Code>,
  newScale: T,
  divide: DineroDivideOperation = down,
): Dinero<T, Code> {
  const value = read(d);
  const scale = readScale(d.calculator, newScale);
  const amount =
    scale > value.scale
      ? amountAt(value, scale)
      : divideWith(divide, d.calculator, value.amount, value.unit.radix, value.scale - scale);
  return make(d, value, amount, scale, scale);
}

/** Drops padding zeros, down to the currency's exponent. A zero keeps a larger scale. */
export function trimScale<T, Code extends string>(d: Dinero<T, Code>): Dinero<T, Code> {
  const value = read(d);
  const { radix, exponent } = value.unit;
  const padded = Math.max(value.scale, exponent);
  const { amount, dropped } = dropZeros(amountAt(value, padded), radix, value.amount ? padded - exponent : 0);
  const scale = padded - dropped;
  return scale === value.scale ? d : make(d, value, amount, scale, scale);
}

/** Brings every object to the largest scale among them. */
export function normalizeScale<T, Code extends string>(list: Several<T, Code>): Dinero<T, Code>[] {
  const values = readAll(list);
  const scale = commonScale(values);
  return values.map((value, index) => {
    const d = list[index] as Dinero<T, Code>;
    // The snapshots must share the scale too, so none may drop its padding.
    const isReady =
      value.scale === scale && (value.chosenScale === scale || !exceedsNumbers(d.calculator, value.amount));
    return isReady ? d : make(d, value, amountAt(value, scale), scale, scale);
  });
}
