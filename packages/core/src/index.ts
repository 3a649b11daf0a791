export { absolute, add, negate, subtract, sum } from './operations/addition.js';
export { bag } from './exchange/bag.js';
export type { Calculator } from './calculator/calculator.js';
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
} from './operations/comparison.js';
export { checkCalculator } from './conformance/conformance.js';
export { createMoney, type MoneyFactory, type MoneyInput } from './create/create.js';
export { MoneyError, type MoneyErrorCode } from './checks/errors.js';
export { convert, type ConvertOptions } from './exchange/exchange.js';
export { exchangePrices, exchangeRates, type ExchangeRates } from './exchange/rates.js';
export { minusPercent, percent, plusPercent } from './factors/percent.js';
export { ratio } from './operations/ratio.js';
export { fraction, type DecimalInput, type Factor, type Fraction } from './factors/factor.js';
export { isMoney, type Compatible, type Currency, type Money, type Snapshot } from './money/money.js';
export { divide, multiply } from './operations/multiplication.js';
export { hasSubUnits, isNegative, isPositive, isZero } from './operations/predicates.js';
export type { RoundingOptions } from './rounding/rescale.js';
export type { Rounding, RoundingMode } from './calculator/modes.js';
export {
  normalizeScale,
  round,
  toMinorUnits,
  transformScale,
  trimScale,
  type RoundOptions,
} from './operations/scale.js';
