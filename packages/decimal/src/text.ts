import type { DecimalInput, RoundingOptions } from '@exactmoney/core';
import { checkOptions, invalid } from '@exactmoney/core/internal';
import { format as formatMoney, type FormatOptions } from '@exactmoney/format';
import { parseNumber, plainOptions, type TextOptions } from '@exactmoney/format/internal';
import { divide } from './arithmetic.js';
import { decimal, engine, NO_CURRENCY, type Decimal } from './decimal.js';

/** The options of the `format` for money, less those about a currency. */
export type DecimalFormatOptions = Omit<
  FormatOptions,
  'style' | 'currencyDisplay' | 'currencySign' | 'symbol'
>;

/** The options of `parse`, which include those of `format`. Without `scale`, the decimals are kept as typed. */
export type DecimalParseOptions = Omit<TextOptions, 'style' | 'currencyDisplay' | 'currencySign' | 'symbol'> &
  RoundingOptions;

/**
 * Writes a decimal as `Intl.NumberFormat` would. By default it hides no digit, and shows no padding zeros.
 *
 * @example
 * format('1234.56780', { locale: 'de-DE' }); // '1.234,5678'
 *
 * @throws `INVALID_ARGUMENT` for a bad locale or option, or on an engine without `Intl`.
 */
export function format(a: DecimalInput, options?: DecimalFormatOptions): string {
  checkOptions(options);
  const { style = 'decimal' } = (options ?? {}) as FormatOptions;
  if (style !== 'decimal') invalid('style', style, 'decimal');
  const { amount, scale } = decimal(a);
  return formatMoney(engine.money(amount, NO_CURRENCY, scale), { ...plainOptions(options), style });
}

/**
 * Reads a number as people type it, by the rules of the `parse` for money.
 *
 * @example
 * toDecimal(parse('1.234,50', { locale: 'de-DE' })); // '1234.50'
 *
 * @throws `INVALID_AMOUNT`, `AMBIGUOUS_AMOUNT`; `ROUNDING_REQUIRED` for more decimals than `scale`;
 * `LIMIT_EXCEEDED`. Each has a `reason`. `INVALID_ARGUMENT` for a bad locale or option.
 */
export function parse(text: string, options?: DecimalParseOptions): Decimal {
  checkOptions(options);
  const { scale, rounding } = options ?? {};
  return parseNumber(text, options ?? {}, (plain) =>
    scale === undefined && rounding === undefined ? decimal(plain) : divide(plain, 1, { scale, rounding }),
  );
}
