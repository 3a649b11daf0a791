import { MoneyError } from '@exactmoney/core';
import { fail, invalid } from '@exactmoney/core/internal';
import * as exact from '@exactmoney/decimal';
import { round, trim } from './strategies.js';
import type { FinancialNumber, NumberInput, RoundingStrategy } from './types.js';
import { DECIMAL, read, readPlaces, valueOf, type Own } from './value.js';

function checkStrategy<Strategy>(strategy: Strategy): Strategy {
  if (typeof strategy === 'function') return strategy;
  const message = "That doesn't look like a valid rounding strategy (it's not a function)";
  throw new MoneyError('INVALID_ARGUMENT', message, { strategy });
}

/** Without this, `a < b` would compare text, and find 10 less than 2. */
function toPrimitive(this: Own, hint: string): string | number {
  const a = this[DECIMAL];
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

function order(a: exact.Decimal, other: NumberInput): number {
  return exact.compare(a, read(other));
}

function adjust(a: exact.Decimal, places: number | bigint, strategy: RoundingStrategy): exact.Decimal {
  return read(checkStrategy(strategy)(valueOf(a), BigInt(readPlaces(places))));
}

export function wrap(a: exact.Decimal, usual: RoundingStrategy): FinancialNumber {
  const self: FinancialNumber & Own & { [Symbol.toPrimitive]: typeof toPrimitive } = {
    plus: (other) => wrap(exact.add(a, read(other)), usual),
    minus: (other) => wrap(exact.subtract(a, read(other)), usual),
    times: (other) => wrap(exact.multiply(a, read(other)), usual),
    mod(other) {
      const b = read(other);
      if (!b.amount) throw new MoneyError('DIVISION_BY_ZERO', 'Division by zero', { a, b });
      return wrap(exact.remainder(a, b), usual);
    },
    pow(exponent) {
      if (typeof exponent !== 'object' && exponent < 0) invalid('exponent', exponent, '0 or more');
      return wrap(exact.power(a, exponent), usual);
    },
    equal: (other) => order(a, other) === 0,
    gt: (other) => order(a, other) > 0,
    gte: (other) => order(a, other) >= 0,
    lt: (other) => order(a, other) < 0,
    lte: (other) => order(a, other) <= 0,
    isNegative: () => exact.lessThan(a, 0),
    getDecimalPlaces: () => BigInt(a.scale),
    changeDecimalPlaces: (places, strategy) => wrap(adjust(a, places, strategy ?? usual), usual),
    getPrecision: () => a.scale,
    changePrecision: (places, strategy) =>
      wrap(
        strategy ? read(checkStrategy(strategy)(self, readPlaces(places))) : adjust(a, places, usual),
        usual,
      ),
    // As in the original, anything else in first place is ignored.
    toString: (places, strategy) =>
      exact.toDecimal(
        typeof places === 'number' || typeof places === 'bigint' ? adjust(a, places, strategy ?? usual) : a,
      ),
    toJSON: () => exact.toDecimal(a),
    valueOf: () => valueOf(a),
    [DECIMAL]: a,
    [Symbol.toPrimitive]: toPrimitive,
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
