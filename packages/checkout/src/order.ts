// What goes into `priceOrder`, and what comes out of it and of `refund`.
import type { Compatible, Currency, Factor, Fraction, Money, MoneyFactory, Rounding } from '@exactmoney/core';

/** One tax. Taxes with the same code and an equal percent are one row of the breakdown. */
export interface Tax {
  readonly code?: string | undefined;
  readonly percent: string | number | bigint;
  /** Whether the price includes this tax. The default is the order's `pricesIncludeTax`. */
  readonly included?: boolean | undefined;
  /** It is on the net plus the item's earlier taxes, withheld ones aside. */
  readonly compound?: boolean | undefined;
  /** The buyer holds it back. It is on the net, and is no part of `tax`, `taxes` or `gross`. */
  readonly withheld?: boolean | undefined;
}

/** A discount or a charge: an amount in whole minor units, or a percentage. */
export type Adjustment<T = unknown, Code extends string = string> = (
  | { readonly amount: Compatible<T, Code>; readonly percent?: undefined }
  | { readonly percent: string | number | bigint; readonly amount?: undefined }
  // A member of its own, so that a record of the caller's with other values under these names still fits.
  | {
      readonly percent: string | number | bigint;
      readonly amount?: undefined;
      /** On a discount: it covers only this many units of its lines, those of the lowest price. */
      readonly cheapest?: number | undefined;
      /** On a discount: it covers only this many units of its lines, those of the highest price. */
      readonly mostExpensive?: number | undefined;
      /** On a charge: its percent is of what the discounts left, its line's own or all of the order's. */
      readonly afterDiscounts?: boolean | undefined;
    }
) & {
  /** What the percent is of. */
  readonly base?: Compatible<T, Code> | undefined;
  /** On a discount: its percent is of what the earlier discounts left. */
  readonly compound?: boolean | undefined;
  /** The most that a discount takes, or that a percent charge comes to before its own discounts. */
  readonly max?: Compatible<T, Code> | undefined;
  /** On a discount: it stops at what remains, rather than fail or go below zero. */
  readonly stopAtZero?: boolean | undefined;
  /** On a line: the amount is for each unit of its quantity, and may be finer than a minor unit. */
  readonly perUnit?: boolean | undefined;
  /** On a line's charge: if false, the order's discounts neither count it nor reduce it. */
  readonly discountable?: boolean | undefined;
};

/** A discount or a charge on the whole order. A discount without `taxes` is spread over the lines. */
export type OrderAdjustment<T = unknown, Code extends string = string> = Adjustment<T, Code> & {
  /** The default is `charge-1`, `discount-1` …. */
  readonly id?: string | undefined;
  readonly taxes?: readonly Tax[] | undefined;
  /** On a discount: the ids of the lines that it is worked out on and spread over. */
  readonly lines?: readonly string[] | undefined;
  /** On a charge: its own discounts, as for free shipping. */
  readonly discounts?: readonly Adjustment<T, Code>[] | undefined;
  /** On a charge: it is divided among the lines' sets of taxes, pro rata, and each part is taxed so. */
  readonly taxedAsLines?: boolean | undefined;
};

/** A charge may have a `min`. On a coupon that name is the caller's, and often a minimum spend. */
type Charge<Given, T, Code extends string> =
  | Given
  | (Given & {
      /** The least that a percent charge comes to, before its own discounts. */
      readonly min?: Compatible<T, Code> | undefined;
    });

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
  readonly charges?: readonly Charge<Adjustment<T, Code>, T, Code>[] | undefined;
  /** If false, the order's discounts neither count it nor reduce it. */
  readonly discountable?: boolean | undefined;
}

/** The argument of `priceOrder`. */
export interface Order<T = unknown, Code extends string = string> {
  readonly currency: Currency<Code>;
  readonly lines: readonly OrderLine<T, NoInfer<Code>>[];
  readonly discounts?: readonly OrderAdjustment<T, NoInfer<Code>>[] | undefined;
  readonly charges?: readonly Charge<OrderAdjustment<T, NoInfer<Code>>, T, NoInfer<Code>>[] | undefined;
  /** Whether prices, discounts and charges include tax. The default is false. */
  readonly pricesIncludeTax?: boolean | undefined;
  /** Where tax is rounded. The default is `document`: once for each code and rate. */
  readonly taxRounding?: 'document' | 'line' | 'unit' | undefined;
  /** Wherever tax is rounded, it is to a multiple of this, in major units: `'1'`. */
  readonly taxIncrement?: Factor | undefined;
  /** For every rounding in the order. The default is `halfExpand`. */
  readonly rounding?: Rounding | undefined;
  readonly prepaid?: Compatible<T, NoInfer<Code>> | undefined;
  /** Rounds what is payable to a multiple of this, in major units: `'0.05'`. */
  readonly cashIncrement?: Factor | undefined;
  /** The stated rounding of what is payable, instead of `cashIncrement`. */
  readonly cashAdjustment?: Compatible<T, NoInfer<Code>> | undefined;
  /** Refuses every field of a line, tax, discount or charge that is not read in its place, unless it is null. */
  readonly strict?: boolean | undefined;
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
  /** In an order with a withheld tax: rows like those of `taxes`. */
  readonly withholdings?: readonly TaxRow<T, Code>[];
  /** In an order with a withheld tax: the sum of `withholdings`. */
  readonly withheld?: Money<T, Code>;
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
  /** In an order with a spread discount: what those took off this line. */
  readonly orderDiscount?: Money<T, Code>;
}

/** What `priceOrder` returns. It goes through JSON, and every figure is at the currency's exponent. */
export interface PricedOrder<T = unknown, Code extends string = string> extends Totals<T, Code> {
  readonly lines: readonly PricedLine<T, Code>[];
  readonly adjustments: readonly PricedAdjustment<T, Code>[];
  readonly subtotal: Money<T, Code>;
  /** In an order with a spread discount: what each took. They add up to the lines' `orderDiscount`. */
  readonly discounts?: readonly { readonly id: string; readonly amount: Money<T, Code> }[];
  readonly prepaid: Money<T, Code>;
  readonly cashAdjustment: Money<T, Code>;
  /** Gross − withheld − prepaid + cashAdjustment. */
  readonly payable: Money<T, Code>;
}

/** The part of a line or an adjustment that a refund returns. A whole adjustment has quantity 1. */
export interface RefundedItem<T = unknown, Code extends string = string> extends PricedAdjustment<T, Code> {
  readonly quantity: string | Fraction;
  /** In the refund of an amount, whose quantity is `'0'`: that amount. */
  readonly amount?: Money<T, Code>;
  /** On a return that came after the refund of an amount, and so is a share of what that left. */
  readonly afterAmount?: true;
}

/** What `refund` returns. It goes through JSON. */
export interface Refund<T = unknown, Code extends string = string> extends Totals<T, Code> {
  readonly lines: readonly RefundedItem<T, Code>[];
  readonly adjustments: readonly RefundedItem<T, Code>[];
  /** In an order with a withheld tax: gross − withheld, which is what the buyer gets back. */
  readonly payable?: Money<T, Code>;
}
