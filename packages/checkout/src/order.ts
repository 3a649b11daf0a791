// What goes into `priceOrder`, and what comes out of it and of `refund`.
import type { Compatible, Currency, Factor, Fraction, Money, MoneyFactory, Rounding } from '@exactmoney/core';

/** One tax. Taxes with the same code and an equal percent are one row of the breakdown. */
export interface Tax {
  readonly code?: string | undefined;
  readonly percent: string | number | bigint;
}

/** A discount or a charge: an amount in whole minor units, or a percentage. */
export type Adjustment<T = unknown, Code extends string = string> =
  | { readonly amount: Compatible<T, Code>; readonly percent?: undefined }
  | { readonly percent: string | number | bigint; readonly amount?: undefined };

/** A discount or a charge on the whole order. A discount without `taxes` is spread over the lines. */
export type OrderAdjustment<T = unknown, Code extends string = string> = Adjustment<T, Code> & {
  /** The default is `charge-1`, `discount-1` …. */
  readonly id?: string | undefined;
  readonly taxes?: readonly Tax[] | undefined;
};

/** One line of an order. Further fields of your own, such as a name, are left alone. */
export interface OrderLine<T = unknown, Code extends string = string> {
  /** The default is `line-1`, `line-2` …. */
  readonly id?: string | undefined;
  /** It may be finer than a minor unit. */
  readonly unitPrice: Compatible<T, Code>;
  readonly quantity: Factor;
  /** How many units the price is for. The default is 1. */
  readonly per?: Factor | undefined;
  readonly taxes?: readonly Tax[] | undefined;
  readonly discounts?: readonly Adjustment<T, Code>[] | undefined;
  readonly charges?: readonly Adjustment<T, Code>[] | undefined;
}

/** The argument of `priceOrder`. */
export interface Order<T = unknown, Code extends string = string> {
  readonly currency: Currency<Code>;
  readonly lines: readonly OrderLine<T, NoInfer<Code>>[];
  readonly discounts?: readonly OrderAdjustment<T, NoInfer<Code>>[] | undefined;
  readonly charges?: readonly OrderAdjustment<T, NoInfer<Code>>[] | undefined;
  /** Whether prices, discounts and charges include tax. The default is false. */
  readonly pricesIncludeTax?: boolean | undefined;
  /** Where tax is rounded. The default is `document`: once for each code and rate. */
  readonly taxRounding?: 'document' | 'line' | 'unit' | undefined;
  /** For every rounding in the order. The default is `halfExpand`. */
  readonly rounding?: Rounding | undefined;
  readonly prepaid?: Compatible<T, NoInfer<Code>> | undefined;
  /** Rounds what is payable to a multiple of this, in major units: `'0.05'`. */
  readonly cashIncrement?: Factor | undefined;
  /** The calculator of an order that holds no money, as an empty cart. The default is number. */
  readonly money?: MoneyFactory<T> | undefined;
}

/** One row of a tax breakdown. */
export interface TaxRow<T = unknown, Code extends string = string> {
  /** Absent if none was given. */
  readonly code?: string;
  /** Without padding zeros: `'19'`. */
  readonly percent: string;
  readonly taxable: Money<T, Code>;
  readonly tax: Money<T, Code>;
}

/** Net, tax and gross, with the rows that add up to the tax. */
export interface Totals<T = unknown, Code extends string = string> {
  readonly net: Money<T, Code>;
  readonly taxes: readonly TaxRow<T, Code>[];
  readonly tax: Money<T, Code>;
  readonly gross: Money<T, Code>;
}

/** A charge on the order or, with a minus, a discount that names its taxes. */
export interface PricedAdjustment<T = unknown, Code extends string = string> extends Totals<T, Code> {
  readonly id: string;
}

/** A line, with its share of the order's discounts taken off `net`, `tax` and `gross`. */
export interface PricedLine<T = unknown, Code extends string = string> extends PricedAdjustment<T, Code> {
  /** Decimal text, unless it was given as a fraction. */
  readonly quantity: string | Fraction;
  /** Quantity × price ÷ per, with the line's own discounts and charges. */
  readonly subtotal: Money<T, Code>;
}

/** What `priceOrder` returns. It goes through JSON, and every figure is at the currency's exponent. */
export interface PricedOrder<T = unknown, Code extends string = string> extends Totals<T, Code> {
  readonly lines: readonly PricedLine<T, Code>[];
  readonly adjustments: readonly PricedAdjustment<T, Code>[];
  readonly subtotal: Money<T, Code>;
  readonly prepaid: Money<T, Code>;
  readonly cashAdjustment: Money<T, Code>;
  readonly payable: Money<T, Code>;
}

/** The part of a line or an adjustment that a refund returns. A whole adjustment has quantity 1. */
export interface RefundedItem<T = unknown, Code extends string = string> extends PricedAdjustment<T, Code> {
  readonly quantity: string | Fraction;
}

/** What `refund` returns. It goes through JSON. */
export interface Refund<T = unknown, Code extends string = string> extends Totals<T, Code> {
  readonly lines: readonly RefundedItem<T, Code>[];
  readonly adjustments: readonly RefundedItem<T, Code>[];
}
