export {
  absolute,
  add,
  divide,
  multiply,
  negate,
  power,
  remainder,
  round,
  subtract,
  sum,
} from './arithmetic.js';
export {
  compare,
  equal,
  greaterThan,
  greaterThanOrEqual,
  lessThan,
  lessThanOrEqual,
  maximum,
  minimum,
} from './comparison.js';
export { decimal, type Decimal } from './decimal.js';
export { toDecimal, toNumber } from './plain.js';
export { format, parse, type DecimalFormatOptions, type DecimalParseOptions } from './text.js';
export type { DecimalInput } from '@exactmoney/core';
