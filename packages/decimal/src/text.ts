import type { DecimalInput, RoundingOptions } from '@exactmoney/core';
import { checkOptionNames, checkOptions, invalid } from '@exactmoney/core/internal';
import { format as formatMoney, type FormatOptions } from '@exactmoney/format';
import { parseNumber, type TextOptions } from '@exactmoney/format/internal';
import { divide } from './arithmetic.js';
import { decimal, engine, NO_CURRENCY, type Decimal } from './decimal.js';

/** The options of the `format` for money, less those about a currency. */
export type DecimalFormatOptions = Omit<
  FormatOptions,
  'style' | 'currencyDisplay' | 'currencySign' | 'symbol'
>;

/** The options of `parse`. Without `scale`, the decimals are kept as typed. */
export type DecimalParseOptions = Omit<TextOptions, 'symbol'> & RoundingOptions;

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
  return formatMoney(engine.money(amount, NO_CURRENCY, scale), { ...options, style });
}

/**
 * Reads a number as people type it, by the rules of the `parse` for money.
 *
 * @example
 * toDecimal(parse('1.234,50', { locale: 'de-DE' })); // '1234.50'
 *
 * @throws `INVALID_AMOUNT`, `AMBIGUOUS_AMOUNT`; `ROUNDING_REQUIRED` for more decimals than `scale`.
 */
export function parse(text: string, options?: DecimalParseOptions): Decimal {
  checkOptionNames(options, ['locale', 'numberingSystem', 'scale', 'rounding']);
  const { scale, rounding } = options ?? {};
  const value = decimal(parseNumber(text, options ?? {}));
  return scale === undefined && rounding === undefined ? value : divide(value, 1, { scale, rounding });
}
