export { currencyInfo } from './currency-info.js';
export { defineCurrency } from './define-currency.js';
export { defineToken } from './define-token.js';
export * from './generated/currencies.js';
export type { CurrencyCode } from './generated/currency-code.js';
export { getCurrency } from './get-currency.js';
export type { CurrencyInfo } from './info-types.js';
