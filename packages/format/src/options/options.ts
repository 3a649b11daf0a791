import type { Rounding } from '@exactmoney/core';
import type { Locale } from './locale.js';

/**
 * The options of `Intl.NumberFormat`, with `locale`, `symbol`, `symbolPosition`, `dust` and `zeros`. Counts of digits go up to
 * 10,000.
 *
 * @example
 * const brief: FormatOptions = {
 *   locale: 'en-US',
 *   trailingZeroDisplay: 'stripIfInteger',
 * };
 * format(money('20', USD), brief); // '$20'
 */
export interface FormatOptions {
  /** The default is the engine's. */
  readonly locale?: Locale | undefined;
  /** `decimal` leaves the currency out. */
  readonly style?: 'currency' | 'decimal' | undefined;
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name' | undefined;
  /** Your own symbol, such as `'₿'`, in the place where the locale puts one. */
  readonly symbol?: string | undefined;
  /** `after` writes the number as the locale writes any, a no-break space, and the symbol: `1.5 ETH`. */
  readonly symbolPosition?: 'after' | undefined;
  readonly currencySign?: 'standard' | 'accounting' | undefined;
  readonly signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never' | undefined;
  readonly useGrouping?: boolean | 'always' | 'auto' | 'min2' | undefined;
  readonly notation?: 'standard' | 'compact' | 'scientific' | 'engineering' | undefined;
  readonly compactDisplay?: 'short' | 'long' | undefined;
  readonly numberingSystem?: string | undefined;
  readonly localeMatcher?: 'lookup' | 'best fit' | undefined;
  readonly minimumIntegerDigits?: number | undefined;
  /** The default is the currency's exponent, or 0 where that is above 4. */
  readonly minimumFractionDigits?: number | undefined;
  /** By default there is no maximum, so no digit is hidden. */
  readonly maximumFractionDigits?: number | undefined;
  readonly minimumSignificantDigits?: number | undefined;
  readonly maximumSignificantDigits?: number | undefined;
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision' | undefined;
  /** In units of the last decimal: 5 rounds to 0.05. */
  readonly roundingIncrement?: number | undefined;
  /** The default is `halfExpand`. */
  readonly roundingMode?: Rounding | undefined;
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger' | undefined;
  /** Shows an amount that would round to zero as a bound: `<$0.01`. */
  readonly dust?: boolean | undefined;
  /** `subscript` counts four or more zeros after the point: `$0.0₇3` is $0.00000003. */
  readonly zeros?: 'subscript' | undefined;
}

/** `currency` and `debit` are allowed so that options written for `Intl` or `parse` fit. The currency must be the amount's own. */
export const OPTION_NAMES: readonly (keyof FormatOptions | 'currency' | 'debit')[] = [
  'locale',
  'style',
  'currency',
  'currencyDisplay',
  'symbol',
  'symbolPosition',
  'currencySign',
  'signDisplay',
  'useGrouping',
  'notation',
  'compactDisplay',
  'numberingSystem',
  'localeMatcher',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingPriority',
  'roundingIncrement',
  'roundingMode',
  'trailingZeroDisplay',
  'dust',
  'zeros',
  'debit',
];

/** A piece of formatted text. The types are those of `Intl.NumberFormat`, and `dust` for its `<` or `>`. */
export interface FormatPart {
  readonly type: Intl.NumberFormatPartTypes | 'dust';
  readonly value: string;
}
