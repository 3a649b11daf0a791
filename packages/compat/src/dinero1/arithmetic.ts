// Steps on amounts. Values on the way have any size, so that only an answer can overflow.
import { commonDenominator, numeratorOver, show } from '@exactmoney/core/internal';
import {
  compareIntegers,
  engine,
  minus,
  plus,
  quotient,
  raise,
  times,
  toBigint,
  type Integer,
} from '../dinero/integers.js';
import { notInteger, readAmount, readMode } from './checks.js';
import { readFactor } from './factor.js';
import type { Dinero } from './types.js';

/** The amount with `places` more decimals. */
export function padded(amount: Integer, places: number): Integer {
  return places > 0 ? times(amount, raise(10, places)) : amount;
}

/** The amount with `places` more decimals, or rounded to fewer. */
export function shifted(amount: number, places: number, modeName: string): Integer {
  const mode = readMode(modeName);
  return places < 0 ? quotient(amount, raise(10, -places), mode) : padded(amount, places);
}

/** Hands `step` both amounts at the larger precision. */
export function aligned<Result>(
  step: (a: Integer, b: Integer) => Result,
  amount: number,
  precision: number,
  other: Dinero,
): Result {
  const places = other.getPrecision() - precision;
  return step(padded(amount, places), padded(readAmount(other.getAmount()), -places));
}

export function multiplied(amount: number, multiplier: unknown, mode: string): Integer {
  const { numerator, denominator } = readFactor(multiplier) ?? notInteger('The multiplier', multiplier);
  return quotient(times(amount, numerator), denominator, readMode(mode));
}

export function divided(amount: number, divisor: unknown, mode: string): Integer {
  const factor = readFactor(divisor);
  if (!factor?.numerator) return notInteger('The divisor', divisor);
  const sign = factor.numerator < 0 ? -1 : 1;
  return quotient(
    times(times(amount, sign), factor.denominator),
    times(factor.numerator, sign),
    readMode(mode),
  );
}

export function percentOf(amount: number, percentage: unknown, mode: string): Integer {
  const factor = readFactor(percentage);
  const whole = times(factor?.denominator ?? 1, 100);
  if (!factor || factor.numerator < 0 || compareIntegers(factor.numerator, whole) > 0) {
    throw new RangeError('You must provide a numeric value between 0 and 100.', {
      cause: `The percentage is ${show(percentage)}.`,
    });
  }
  return quotient(times(amount, factor.numerator), whole, readMode(mode));
}

/** The ratios as integers in the same proportion. */
function readWeights(ratios: readonly unknown[]): Integer[] {
  const refuse = (): never => {
    throw new TypeError('You must provide a non-empty array of numeric values greater than 0.', {
      cause: `The ratios are ${show(ratios)}.`,
    });
  };
  if (!Array.isArray(ratios)) refuse();
  const factors = Array.from(ratios, (ratio) => readFactor(ratio) ?? refuse());
  if (factors.some(({ numerator }) => numerator < 0) || !factors.some(({ numerator }) => numerator)) refuse();
  if (factors.every(({ denominator }) => denominator === 1)) return factors.map(({ numerator }) => numerator);
  const wide = factors.map(({ numerator, denominator }) => ({
    numerator: toBigint(numerator),
    denominator: toBigint(denominator),
  }));
  const common = wide.reduce((all, { denominator }) => commonDenominator(engine, all, denominator), 1n);
  return wide.map((factor) => numeratorOver(engine, factor, common));
}

/** Every share is floored, a negative one too, and the first shares with a ratio take the spare units. */
export function sharesOf(amount: number, ratios: readonly unknown[]): Integer[] {
  const weights = readWeights(ratios);
  const total = weights.reduce(plus);
  const shares = weights.map((weight) => quotient(times(amount, weight), total, 'floor'));
  let spare = Number(shares.reduce(minus, amount));
  return shares.map((share, index) => (weights[index] && spare-- > 0 ? plus(share, 1) : share));
}
