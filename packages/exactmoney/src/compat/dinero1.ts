// By name, because the build needs the list to give `require` a function that holds them all.
export { default, fromMoney, toMoney } from '@exactmoney/compat/dinero1';
export type {
  Currency,
  Dinero,
  DineroObject,
  ExchangeRatesApiOptions,
  Options,
  RoundingMode,
} from '@exactmoney/compat/dinero1';
