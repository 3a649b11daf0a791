// What the number and bigint entries share.
export { allocate } from './operations/allocate.js';
export { add, convert, multiply, subtract } from './operations/arithmetic.js';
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
} from './operations/comparison.js';
export { createDinero } from './values/create.js';
export { toFormat, toUnit } from './operations/older.js';
export { toDecimal, toUnits } from './operations/output.js';
export {
  down,
  halfAwayFromZero,
  halfDown,
  halfEven,
  halfOdd,
  halfTowardsZero,
  halfUp,
  up,
} from './operations/rounding.js';
export { normalizeScale, transformScale, trimScale } from './operations/scale.js';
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
} from './values/types.js';
export { toSnapshot } from './values/value.js';
