export {
  abs,
  add,
  ceil,
  divide,
  divide as div,
  floor,
  multiply,
  multiply as mul,
  remainder,
  remainder as rem,
  round,
  subtract,
  subtract as sub,
} from './dnum/arithmetic.js';
export {
  compare,
  compare as cmp,
  equal,
  equal as eq,
  greaterThan,
  greaterThan as gt,
  greaterThanOrEqual,
  greaterThanOrEqual as gte,
  lessThan,
  lessThan as lt,
  lessThanOrEqual,
  lessThanOrEqual as lte,
} from './dnum/comparison.js';
export { asDecimal, fromDecimal, fromMoney, toMoney } from './dnum/convert.js';
export { equalizeDecimals, from, fromJSON, setDecimals, toJSON } from './dnum/create.js';
export { format, toNumber, toParts, toString } from './dnum/text.js';
export { isDnum, type Decimals, type Dnum, type Numberish, type Rounding, type Value } from './dnum/value.js';
