import { compareIntegers, minus, plus, quotient, raise, type Integer } from '../dinero/integers.js';
import { aligned, divided, multiplied, percentOf, sharesOf, shifted } from './arithmetic.js';
import { checkDinero, checkSameCurrency, readPrecision, toAmount } from './checks.js';
import { formatted, roundedUnits, unitsOf } from './format.js';
import { findRate } from './rates.js';
import type { Currency, Dinero, DineroObject, Factory } from './types.js';

/**
 * An object keeps the globals of the moment it was made, and hands on only a locale that was set on it.
 * Its methods are its own fields, since programs spread these objects and pass their getters around.
 */
export function createObject(
  globals: Factory,
  amount: number,
  currency: Currency,
  precision: number,
  locale?: string,
): Dinero {
  const { globalLocale, globalFormat, globalRoundingMode, globalFormatRoundingMode } = globals;
  const ratesApi = { ...globals.globalExchangeRatesApi };

  const next = (result: Integer, places = precision, code = currency): Dinero =>
    createObject(globals, toAmount(result), code, places, locale);
  const combine = (step: typeof plus, other: Dinero): Dinero =>
    next(
      aligned(step, amount, precision, checkSameCurrency(currency, other)),
      Math.max(precision, other.getPrecision()),
    );
  const compare = (other: Dinero): number =>
    aligned(compareIntegers, amount, precision, checkSameCurrency(currency, other));
  const hasSameAmount = (other: Dinero): boolean =>
    aligned(compareIntegers, amount, precision, checkDinero(other)) === 0;
  const hasSubUnits = (): boolean => {
    const unit = raise(10, Math.max(precision, 0));
    return quotient(amount, unit, 'floor') !== quotient(amount, unit, 'ceil');
  };
  const toObject = (): DineroObject => ({ amount, currency, precision });

  return {
    getAmount: () => amount,
    getCurrency: () => currency,
    getLocale: () => locale || globalLocale,
    setLocale: (newLocale) => createObject(globals, amount, currency, precision, newLocale),
    getPrecision: () => precision,
    // In Dinero 1 this follows the mode for formatting, not the one for arithmetic.
    convertPrecision: (places, mode = globalFormatRoundingMode as never) =>
      next(shifted(amount, readPrecision(places) - precision, mode), places),
    add: (other) => combine(plus, other),
    subtract: (other) => combine(minus, other),
    multiply: (multiplier, mode = globalRoundingMode) => next(multiplied(amount, multiplier, mode)),
    divide: (divisor, mode = globalRoundingMode) => next(divided(amount, divisor, mode)),
    percentage: (percentage, mode = globalRoundingMode) => next(percentOf(amount, percentage, mode)),
    allocate: (ratios) => sharesOf(amount, ratios).map((share) => next(share)),
    convert: (to, options) => {
      const { roundingMode = globalRoundingMode } = options ?? {};
      return findRate(currency, to, ratesApi, options ?? {}).then((rate) =>
        next(multiplied(amount, rate, roundingMode), precision, to as Currency),
      );
    },
    equalsTo: (other) => hasSameAmount(other) && other.getCurrency() === currency,
    lessThan: (other) => compare(other) < 0,
    lessThanOrEqual: (other) => compare(other) <= 0,
    greaterThan: (other) => compare(other) > 0,
    greaterThanOrEqual: (other) => compare(other) >= 0,
    isZero: () => amount === 0,
    isPositive: () => amount >= 0,
    isNegative: () => amount < 0,
    hasSubUnits,
    hasCents: hasSubUnits,
    hasSameCurrency: (other) => checkDinero(other).getCurrency() === currency,
    hasSameAmount,
    toFormat: (mask = globalFormat, mode = globalFormatRoundingMode as never) =>
      formatted(toObject(), locale || globalLocale, mask, mode),
    toUnit: () => unitsOf(amount, precision),
    toRoundedUnit: (digits, mode = globalFormatRoundingMode as never) => {
      const count = typeof digits === 'string' && digits ? Number(digits) : digits;
      return roundedUnits(amount, precision, readPrecision(count, 'The count of digits'), mode);
    },
    toObject,
    toJSON: toObject,
  };
}
