import type { Money, Snapshot } from '@exactmoney/core';
import { numberParts } from '../locale/layout.js';
import type { FormatOptions, FormatPart } from '../options/options.js';
import { checkDisplay, ResolvedOptions, resolveOptions } from './resolved-options.js';
import { settle, textOf, writtenDigits } from './shown.js';

/**
 * Writes an amount in the pattern of `Intl.NumberFormat`, at any size and scale and for any code. By default
 * it hides no digit, so HUF keeps its two decimals where `Intl` may show none.
 * It takes a snapshot too, as money is after JSON, a cache or a server component.
 *
 * @example
 * format(money('-1234.5', USD), { locale: 'en-US' }); // '-$1,234.50'
 * format(money('1.999', USD), { locale: 'en-US' }); // '$1.999'
 * format(money('1.999', USD), { locale: 'en-US', maximumFractionDigits: 2 });
 * // => '$2.00'
 *
 * @throws `INVALID_ARGUMENT` for a bad locale or option, or on an engine without `Intl`;
 * `ROUNDING_REQUIRED` for an amount in another base that no decimal holds, unless a maximum of digits
 * is given; `LIMIT_EXCEEDED` past 10,000 characters; `INVALID_SNAPSHOT` for a damaged snapshot.
 */
export function format(a: Money | Snapshot<unknown>, options?: FormatOptions): string {
  return textOf(settle(a, resolveOptions(options)));
}

/**
 * The text of `format` in typed pieces, for styling them apart.
 *
 * @example
 * formatToParts(money('5', USD), { locale: 'en-US' }).map((part) => part.type);
 * // => ['currency', 'integer', 'decimal', 'fraction']
 *
 * @throws The errors of `format`.
 */
export function formatToParts(a: Money | Snapshot<unknown>, options?: FormatOptions): FormatPart[] {
  const shown = settle(a, resolveOptions(options));
  const { display, frame, bound } = shown;
  textOf(shown);
  const parts: FormatPart[] = [
    ...(bound ? [{ type: 'dust', value: bound } as const] : []),
    ...frame.before,
    ...(frame.hasNumber ? numberParts(display.layout, writtenDigits(shown)) : []),
    ...frame.after,
  ];
  // Copies, since the frame's parts are cached.
  return parts.map(({ type, value }) => ({ type, value }));
}

/**
 * `format` with its options fixed, for amounts of any currency.
 *
 * @example
 * const show = formatter({ locale: 'en-GB' });
 * [money('5', GBP), money('5', USD)].map(show); // ['£5.00', 'US$5.00']
 *
 * @throws `INVALID_ARGUMENT` at once for a bad locale or option; later, the errors of `format`.
 */
export function formatter(options?: FormatOptions): (a: Money | Snapshot<unknown>) => string {
  const resolved = new ResolvedOptions(options);
  checkDisplay(options);
  return (a) => textOf(settle(a, resolved));
}
