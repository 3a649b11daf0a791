import type { Money } from '@exactmoney/core';
import { checkLength, engineOf } from '@exactmoney/core/internal';
import { ExactValue, figureOf, type Figure } from './shown-digits.js';
import { numberParts, numberText, type Frame } from '../locale/layout.js';
import { frameFor, roundInNotation } from './notation.js';
import type { FormatOptions, FormatPart } from './options.js';
import { Planner, plannerFor, type Plan } from './resolved-options.js';

interface Shown {
  readonly plan: Plan;
  readonly figure: Figure;
  readonly frame: Frame;
  /** `<` or `>` for dust, and otherwise empty. */
  readonly bound: string;
}

function isZero({ whole, decimals }: Figure): boolean {
  return whole === '0' && !/[1-9]/.test(decimals);
}

function settle(a: Money, planner: Planner): Shown {
  const { calculator } = engineOf(a);
  const plan = planner.planFor(a.currency);
  const { layout, precision } = plan;
  let figure: Figure;
  let shift = 0;
  let bound = '';
  let zero: boolean;
  if (a.scale <= plan.plainScale) {
    const digits = calculator.toDigits(a.amount);
    const negative = digits.charCodeAt(0) === 45;
    zero = digits === '0';
    figure = figureOf(
      negative,
      negative ? digits.slice(1) : digits,
      a.scale,
      precision.leastDecimals,
      precision.stripIfInteger,
    );
  } else {
    const value = new ExactValue(a);
    ({ figure, shift } = roundInNotation(value, precision, layout));
    if (plan.dust && isZero(figure) && !value.isZero) {
      ({ figure, shift } = roundInNotation(value, { ...precision, rounding: 'expand' }, layout));
      bound = value.negative && layout.intl.signDisplay !== 'never' ? '>' : '<';
    }
    zero = isZero(figure);
  }
  const frame = plan.worded
    ? frameFor(layout, figure, shift)
    : layout.frames[(zero ? 2 : 0) + (figure.negative ? 1 : 0)]!;
  if (figure.whole.length < plan.leastWhole)
    figure = { ...figure, whole: figure.whole.padStart(plan.leastWhole, '0') };
  return { plan, figure, frame, bound };
}

function textOf({ plan, figure, frame, bound }: Shown): string {
  return checkLength(
    bound + frame.prefix + (frame.hasNumber ? numberText(plan.layout, figure) : '') + frame.suffix,
  );
}

/**
 * Writes an amount as `Intl.NumberFormat` would, at any size and scale and for any code. By default
 * it hides no digit.
 *
 * @example
 * format(money('-1234.5', USD), { locale: 'en-US' }); // '-$1,234.50'
 * format(money('1.999', USD), { locale: 'en-US' }); // '$1.999'
 * format(money('1.999', USD), { locale: 'en-US', maximumFractionDigits: 2 }); // '$2.00'
 *
 * @throws `INVALID_ARGUMENT` for a bad locale or option, or on an engine without `Intl`;
 * `ROUNDING_REQUIRED` for an amount in another base that no decimal holds, unless a maximum of digits
 * is given; `LIMIT_EXCEEDED` past 10,000 characters.
 */
export function format(a: Money, options?: FormatOptions): string {
  return textOf(settle(a, plannerFor(options)));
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
export function formatToParts(a: Money, options?: FormatOptions): FormatPart[] {
  const shown = settle(a, plannerFor(options));
  const { plan, figure, frame, bound } = shown;
  textOf(shown);
  const parts: FormatPart[] = [
    ...(bound ? [{ type: 'dust', value: bound } as const] : []),
    ...frame.before,
    ...(frame.hasNumber ? numberParts(plan.layout, figure) : []),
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
export function formatter(options?: FormatOptions): (a: Money) => string {
  const planner = new Planner(options);
  planner.check();
  return (a) => textOf(settle(a, planner));
}
