import type { Money, Snapshot } from '@exactmoney/core';
import { checkLength, engineOf } from '@exactmoney/core/internal';
import { numberParts, numberText, type Frame } from '../locale/layout.js';
import { frameFor, roundInNotation } from './notation.js';
import type { FormatOptions, FormatPart } from './options.js';
import { ResolvedOptions, resolveOptions, type Display } from './resolved-options.js';
import { toShow } from './serialized.js';
import { ExactValue, shownDigits, type ShownDigits } from './shown-digits.js';

interface Shown {
  readonly display: Display;
  readonly number: ShownDigits;
  readonly frame: Frame;
  /** `<` or `>` for dust, and otherwise empty. */
  readonly bound: string;
}

function isZero({ whole, decimals }: ShownDigits): boolean {
  return whole === '0' && !/[1-9]/.test(decimals);
}

function settle(given: Money | Snapshot<unknown>, resolved: ResolvedOptions): Shown {
  const a = toShow(given);
  const { calculator } = engineOf(a);
  const display = resolved.displayOf(a.currency);
  const { layout, precision } = display;
  let number: ShownDigits;
  let shift = 0;
  let bound = '';
  let zero: boolean;
  if (a.scale <= display.plainScale) {
    const digits = calculator.toDigits(a.amount);
    const negative = digits.charCodeAt(0) === 45;
    zero = digits === '0';
    number = shownDigits(
      negative,
      negative ? digits.slice(1) : digits,
      a.scale,
      precision.leastDecimals,
      precision.stripIfInteger,
    );
  } else {
    const value = new ExactValue(a);
    ({ number, shift } = roundInNotation(value, precision, layout));
    if (display.dust && isZero(number) && !value.isZero) {
      ({ number, shift } = roundInNotation(value, { ...precision, rounding: 'expand' }, layout));
      bound = value.negative && layout.intl.signDisplay !== 'never' ? '>' : '<';
    }
    zero = isZero(number);
  }
  if (zero && display.unsignedZero) number = { ...number, negative: false };
  const frame = display.worded
    ? frameFor(layout, number, shift)
    : layout.frames[(zero ? 2 : 0) + (number.negative ? 1 : 0)]!;
  if (number.whole.length < display.leastWhole)
    number = { ...number, whole: number.whole.padStart(display.leastWhole, '0') };
  return { display, number, frame, bound };
}

function textOf({ display, number, frame, bound }: Shown): string {
  return checkLength(
    bound + frame.prefix + (frame.hasNumber ? numberText(display.layout, number) : '') + frame.suffix,
  );
}

/**
 * Writes an amount as `Intl.NumberFormat` would, at any size and scale and for any code. By default
 * it hides no digit. It takes a snapshot too, as money is after JSON, a cache or a server component.
 *
 * @example
 * format(money('-1234.5', USD), { locale: 'en-US' }); // '-$1,234.50'
 * format(money('1.999', USD), { locale: 'en-US' }); // '$1.999'
 * format(money('1.999', USD), { locale: 'en-US', maximumFractionDigits: 2 }); // '$2.00'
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
  const { display, number, frame, bound } = shown;
  textOf(shown);
  const parts: FormatPart[] = [
    ...(bound ? [{ type: 'dust', value: bound } as const] : []),
    ...frame.before,
    ...(frame.hasNumber ? numberParts(display.layout, number) : []),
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
  resolved.check();
  return (a) => textOf(settle(a, resolved));
}
