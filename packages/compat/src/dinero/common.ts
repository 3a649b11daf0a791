// What the number and bigint entries share.
export { allocate } from './allocate.js';
export { add, convert, multiply, subtract } from './arithmetic.js';
export {
  compare,
  equal,
  greaterThan,
  greaterThanOrEqual,
  hasSubUnits,
  haveSameAmount,
  haveSameCurrency,
  isNegative,
  isPositive,
  isZero,
  lessThan,
  lessThanOrEqual,
  maximum,
  minimum,
} from './comparison.js';
export { createDinero } from './create.js';
export { toFormat, toUnit } from './older.js';
export { toDecimal, toUnits } from './output.js';
export {
  down,
  halfAwayFromZero,
  halfDown,
  halfEven,
  halfOdd,
  halfTowardsZero,
  halfUp,
  up,
} from './rounding.js';
export { normalizeScale, transformScale, trimScale } from './scale.js';
export type {
  CreateDineroOptions,
  Dinero,
  DineroBinaryOperation,
  DineroCalculator,
  DineroCalculator as Calculator,
  DineroDivideOperation,
  DineroFactory,
  DineroFormatter,
  DineroOptions,
  DineroRate,
  DineroRates,
  DineroScaledAmount,
  DineroSnapshot,
  DineroTransformer,
  DineroUnaryOperation,
  TransformerOptions,
} from './types.js';
export { toSnapshot } from './value.js';
