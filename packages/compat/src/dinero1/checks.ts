// Programs catch Dinero 1's errors by class and by message, so both stay. `cause` says what its message does not.
import type { RoundingMode } from '@exactmoney/core';
import { checkLimit, overflow, show } from '@exactmoney/core/internal';
import { fitsNumber, type Integer } from '../dinero/integers.js';
import type { Dinero } from './types.js';

export function notInteger(field: string, value: unknown): never {
  throw new TypeError('You must provide an integer.', { cause: `${field} is ${show(value)}.` });
}

/** An integer as an object holds it. Adding zero turns -0 into 0. */
export function toAmount(value: Integer): number {
  return fitsNumber(value) ? Number(value) + 0 : overflow(value, 'number');
}

export function readAmount(amount: unknown): number {
  return Number.isInteger(amount) ? toAmount(amount as number) : notInteger('The amount', amount);
}

export function readPrecision(precision: unknown, field = 'The precision'): number {
  if (!Number.isInteger(precision)) notInteger(field, precision);
  checkLimit(field, Math.abs(precision as number));
  return precision as number;
}

/** Takes the objects of Dinero 1 itself too. */
export function checkDinero(other: Dinero): Dinero {
  if (typeof other?.getAmount === 'function') return other;
  throw new TypeError(`You must provide a Dinero instance, not ${show(other)}.`);
}

export function checkSameCurrency(currency: string, other: Dinero): Dinero {
  if (checkDinero(other).getCurrency() === currency) return other;
  throw new TypeError('You must provide a Dinero instance with the same currency.', {
    cause: `${show(currency)} met ${show(other.getCurrency())}.`,
  });
}

const MODES = /* @__PURE__ */ new Map<string, RoundingMode>([
  ['HALF_ODD', 'halfOdd'],
  ['HALF_EVEN', 'halfEven'],
  ['HALF_UP', 'halfCeil'],
  ['HALF_DOWN', 'halfFloor'],
  ['HALF_TOWARDS_ZERO', 'halfTrunc'],
  ['HALF_AWAY_FROM_ZERO', 'halfExpand'],
  ['DOWN', 'floor'],
]);

export function readMode(name: string): RoundingMode {
  const mode = MODES.get(name);
  if (mode) return mode;
  throw new TypeError(`The rounding mode must be one of ${[...MODES.keys()].join(', ')}, not ${show(name)}.`);
}
