export { asDecimal, fromDecimal, fromMoney, toMoney } from './financial-number/convert.js';
export { number as default, withDefaultRoundingStrategy } from './financial-number/number.js';
export { round, trim } from './financial-number/strategies.js';
export type {
  FinancialNumber,
  FinancialNumberValue,
  NumberInput,
  RoundingStrategy,
} from './financial-number/types.js';
