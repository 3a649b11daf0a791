export { absolute, add, negate, subtract, sum } from './addition.js';
export { bag } from './bag.js';
export type { Calculator } from './calculator.js';
export {
  clamp,
  compare,
  equal,
  greaterThan,
  greaterThanOrEqual,
  haveSameAmount,
  haveSameCurrency,
  lessThan,
  lessThanOrEqual,
  maximum,
  minimum,
} from './comparison.js';
export { checkCalculator } from './conformance.js';
export { createMoney, type MoneyFactory, type MoneyInput } from './create.js';
export { MoneyError, type MoneyErrorCode } from './errors.js';
export { convert, exchangeRates, type ConvertOptions, type ExchangeRates } from './exchange.js';
export { fraction, percent, type DecimalInput, type Factor, type Fraction } from './factor.js';
export { isMoney, type Compatible, type Currency, type Money, type Snapshot } from './money.js';
export { divide, multiply } from './multiplication.js';
export { hasSubUnits, isNegative, isPositive, isZero } from './predicates.js';
export type { RoundingOptions } from './rescale.js';
export type { Rounding, RoundingMode } from './rounding.js';
export {
  normalizeScale,
  round,
  toMinorUnits,
  transformScale,
  trimScale,
  type RoundOptions,
} from './scale.js';
