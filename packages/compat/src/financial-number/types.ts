/** A number worth `value / 10 ** decimal_places`. */
export type FinancialNumberValue = { value: bigint; decimal_places: bigint };

/** Decimal text, a bigint, a value, or a number from here or from financial-number itself. */
export type NumberInput = string | bigint | FinancialNumberValue | { valueOf: () => FinancialNumberValue };

/** Brings a value to the decimal places asked for. */
export type RoundingStrategy = (
  number: FinancialNumberValue,
  targetDecimalPlaces: bigint,
) => FinancialNumberValue;

/** An immutable decimal number. Its methods need no `this`. */
export type FinancialNumber = {
  /** The sum, at the most decimal places of either. */
  plus: (number: NumberInput) => FinancialNumber;
  /** The difference, at the most decimal places of either. */
  minus: (number: NumberInput) => FinancialNumber;
  /** The product, at the sum of the decimal places. */
  times: (number: NumberInput) => FinancialNumber;
  /** What `%` gives. */
  mod: (number: NumberInput) => FinancialNumber;
  /** The power, with every digit. */
  pow: (exponent: bigint) => FinancialNumber;
  equal: (number: NumberInput) => boolean;
  gt: (number: NumberInput) => boolean;
  gte: (number: NumberInput) => boolean;
  lt: (number: NumberInput) => boolean;
  lte: (number: NumberInput) => boolean;
  isNegative: () => boolean;
  getDecimalPlaces: () => bigint;
  /** Pads, or drops digits by the strategy. */
  changeDecimalPlaces: (
    decimalPlaces: number | bigint,
    roundingStrategy?: RoundingStrategy,
  ) => FinancialNumber;
  /** Version 4's `getDecimalPlaces`. */
  getPrecision: () => number;
  /** Version 4's `changeDecimalPlaces`. It takes `trim`, `round` or a strategy in that version's form. */
  changePrecision: (
    precision: number,
    roundingStrategy?: (number: FinancialNumber, targetPrecision: number) => NumberInput,
  ) => FinancialNumber;
  /** Plain decimal text: with arguments, that of `changeDecimalPlaces`. */
  toString: (decimalPlaces?: number | bigint, roundingStrategy?: RoundingStrategy) => string;
  toJSON: () => string;
  valueOf: () => FinancialNumberValue;
};
