import { MoneyError } from '@exactmoney/core';
import { fail, invalid } from '@exactmoney/core/internal';
import * as exact from '@exactmoney/decimal';
import { round, trim } from './strategies.js';
import type { FinancialNumber, NumberInput, RoundingStrategy } from './types.js';
import { read, readPlaces, valueOf } from './value.js';

function checkStrategy<Strategy>(strategy: Strategy): Strategy {
  if (typeof strategy === 'function') return strategy;
  const message = "That doesn't look like a valid rounding strategy (it's not a function)";
  throw new MoneyError('INVALID_ARGUMENT', message, { strategy });
}

/** Without this, `a < b` would compare text, and find 10 less than 2. */
function toPrimitive(a: exact.Decimal, hint: string): string | number {
  const text = a.toString();
  if (hint !== 'number') return text;
  const nearest = exact.toNumber(a);
  return exact.equal(nearest, a)
    ? nearest
    : fail(
        'ROUNDING_REQUIRED',
        'No JavaScript number holds {text}. Use gt(), lt() or Number(a.toString()).',
        {
          text,
        },
      );
}

export function wrap(a: exact.Decimal, defaultStrategy: RoundingStrategy): FinancialNumber {
  const next = (result: exact.Decimal): FinancialNumber => wrap(result, defaultStrategy);
  const order = (other: NumberInput): number => exact.compare(a, read(other));
  const adjust = (places: number | bigint, strategy?: RoundingStrategy): exact.Decimal =>
    read(checkStrategy(strategy ?? defaultStrategy)(valueOf(a), BigInt(readPlaces(places))));

  const self: FinancialNumber & { [Symbol.toPrimitive]: (hint: string) => string | number } = {
    plus: (other) => next(exact.add(a, read(other))),
    minus: (other) => next(exact.subtract(a, read(other))),
    times: (other) => next(exact.multiply(a, read(other))),
    mod(other) {
      const b = read(other);
      if (!b.amount) throw new MoneyError('DIVISION_BY_ZERO', 'Division by zero', { a, b });
      return next(exact.remainder(a, b));
    },
    pow: (exponent) =>
      next(
        typeof exponent !== 'object' && exponent < 0
          ? invalid('exponent', exponent, '0 or more')
          : exact.power(a, exponent),
      ),
    equal: (other) => order(other) === 0,
    gt: (other) => order(other) > 0,
    gte: (other) => order(other) >= 0,
    lt: (other) => order(other) < 0,
    lte: (other) => order(other) <= 0,
    isNegative: () => exact.lessThan(a, 0),
    getDecimalPlaces: () => BigInt(a.scale),
    changeDecimalPlaces: (places, strategy) => next(adjust(places, strategy)),
    getPrecision: () => a.scale,
    changePrecision: (places, strategy) =>
      next(strategy ? read(checkStrategy(strategy)(self, readPlaces(places))) : adjust(places)),
    // As in the original, anything else in first place is ignored.
    toString: (places, strategy) =>
      exact.toDecimal(
        typeof places === 'number' || typeof places === 'bigint' ? adjust(places, strategy) : a,
      ),
    toJSON: () => exact.toDecimal(a),
    valueOf: () => valueOf(a),
    [Symbol.toPrimitive]: (hint) => toPrimitive(a, hint),
  };
  return self;
}

/** A `number` function whose results round by `defaultRoundingStrategy` unless told otherwise. */
export function withDefaultRoundingStrategy(
  defaultRoundingStrategy: RoundingStrategy,
): (input: NumberInput) => FinancialNumber {
  checkStrategy(defaultRoundingStrategy);
  return (input) => wrap(read(input), defaultRoundingStrategy);
}

/** Makes a financial number that trims by default. */
export const number: ((input: NumberInput) => FinancialNumber) & { trim: typeof trim; round: typeof round } =
  /* @__PURE__ */ Object.assign(/* @__PURE__ */ withDefaultRoundingStrategy(trim), { trim, round });
