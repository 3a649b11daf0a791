// By name, because the build needs the list to give `require` a function that holds them all.
export {
  asDecimal,
  default,
  fromDecimal,
  fromMoney,
  round,
  toMoney,
  trim,
  withDefaultRoundingStrategy,
} from '@exactmoney/compat/financial-number';
export type {
  FinancialNumber,
  FinancialNumberValue,
  NumberInput,
  RoundingStrategy,
} from '@exactmoney/compat/financial-number';
