import type { Code } from './codes.js';

/** An ISO 4217 code. */
export type Currency = Code;

/** `HALF_UP`, `HALF_DOWN` and `DOWN` go by the number line: `DOWN` is floor. */
export type RoundingMode =
  | 'HALF_ODD'
  | 'HALF_EVEN'
  | 'HALF_UP'
  | 'HALF_DOWN'
  | 'HALF_TOWARDS_ZERO'
  | 'HALF_AWAY_FROM_ZERO'
  | 'DOWN';

/** What `Dinero()` takes. A field that is left out has its global default. */
export interface Options {
  amount?: number | undefined;
  currency?: Currency | undefined;
  precision?: number | undefined;
}

/** The stored form, worth `amount / 10 ** precision`. */
export interface DineroObject {
  amount: number;
  currency: Currency;
  precision: number;
}

/** Where `convert` finds a rate. `{{from}}` and `{{to}}` in the URL and the path stand for the two codes. */
export interface ExchangeRatesApiOptions {
  // oxlint-disable-next-line typescript/no-explicit-any
  endpoint: string | Promise<{ [key: string]: any }>;
  propertyPath?: string | undefined;
  headers?: { [header: string]: string } | undefined;
  roundingMode?: RoundingMode | undefined;
}

/** An immutable amount with the chained methods of Dinero 1. */
export interface Dinero {
  getAmount(): number;
  getCurrency(): Currency;
  getLocale(): string;
  setLocale(newLocale: string): Dinero;
  getPrecision(): number;
  convertPrecision(newPrecision: number, roundingMode?: RoundingMode): Dinero;
  add(addend: Dinero): Dinero;
  subtract(subtrahend: Dinero): Dinero;
  multiply(multiplier: number, roundingMode?: RoundingMode): Dinero;
  divide(divisor: number, roundingMode?: RoundingMode): Dinero;
  percentage(percentage: number, roundingMode?: RoundingMode): Dinero;
  allocate(ratios: readonly number[]): Dinero[];
  convert(currency: string, options?: ExchangeRatesApiOptions): Promise<Dinero>;
  equalsTo(comparator: Dinero): boolean;
  lessThan(comparator: Dinero): boolean;
  lessThanOrEqual(comparator: Dinero): boolean;
  greaterThan(comparator: Dinero): boolean;
  greaterThanOrEqual(comparator: Dinero): boolean;
  isZero(): boolean;
  isPositive(): boolean;
  isNegative(): boolean;
  hasSubUnits(): boolean;
  hasCents(): boolean;
  hasSameCurrency(comparator: Dinero): boolean;
  hasSameAmount(comparator: Dinero): boolean;
  toFormat(format?: string, roundingMode?: RoundingMode): string;
  toUnit(): number;
  toRoundedUnit(digits: number, roundingMode?: RoundingMode): number;
  toObject(): DineroObject;
  toJSON(): DineroObject;
}

export interface Factory {
  (options?: Options): Dinero;
  defaultAmount: number;
  defaultCurrency: Currency;
  defaultPrecision: number;
  globalLocale: string;
  globalFormat: string;
  globalRoundingMode: RoundingMode;
  globalFormatRoundingMode: string;
  globalExchangeRatesApi: ExchangeRatesApiOptions;
  normalizePrecision(objects: readonly Dinero[]): Dinero[];
  minimum(objects: readonly Dinero[]): Dinero;
  maximum(objects: readonly Dinero[]): Dinero;
}
