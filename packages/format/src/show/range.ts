// Intl lays a range out for two stand-in values, and the true digits then take their places.
import type { Money, Snapshot } from '@exactmoney/core';
import { checkCurrency, checkLength, signOf } from '@exactmoney/core/internal';
import { numberFormat } from '../locale/intl.js';
import type { IntlOptions } from '../options/locale.js';
import { localDigits, NUMBER_PARTS, numberText } from '../locale/layout.js';
import { standIn } from './notation.js';
import type { FormatOptions, FormatPart } from '../options/options.js';
import { resolveOptions, type Display } from './resolved-options.js';
import { toShow } from './serialized.js';
import { isZero, settle, textOf, writtenDigits, type Shown } from './shown.js';

interface End extends Shown {
  /** The sign before rounding. Intl tells two ends apart by it, even where it is not shown. */
  readonly negative: boolean;
}

type WithRanges = { formatRangeToParts?(start: number, end: number): FormatPart[] };

/** Nothing on an engine that has no ranges, such as Hermes. */
function rangeParts(options: IntlOptions, start: number, end: number): FormatPart[] | undefined {
  return (numberFormat(options) as WithRanges).formatRangeToParts?.(start, end);
}

function roundAlike(a: End, b: End): boolean {
  return (
    a.negative === b.negative &&
    a.shift === b.shift &&
    a.bound === b.bound &&
    a.number.whole === b.number.whole &&
    a.number.decimals === b.number.decimals
  );
}

/** Values that take the words of the two ends, and are equal only if the ends are. */
function standIns(low: End, high: End): [number, number] {
  const textFor = ({ number, negative, shift }: End): string =>
    // Intl would take -0 for 0, as it does not take a negative value that rounds to it.
    negative && isZero(number) ? '-1e-30' : standIn(number, shift);
  const start = Number(textFor(low));
  let end = textFor(high);
  if (Object.is(start, Number(end)) && !roundAlike(low, high)) {
    // They differ in what a stand-in leaves out. So change the digit that stands for it, or else the exponent.
    const summary = /\d(?=\d{6})/;
    end = summary.test(end)
      ? end.replace(summary, (digit) => (digit === '2' ? '3' : '2'))
      : end.replace(/\d+$/, (exponent) => String(Number(exponent) + 3));
  }
  return [start, Number(end)];
}

/** The options under which Intl pads the stand-ins as the ends are padded, and rounds nothing. */
function optionsFor({ layout, precision, unsignedZero }: Display, hasZero: boolean): IntlOptions {
  const { leastSignificant, leastDecimals, stripIfInteger } = precision;
  return {
    ...layout.intl,
    ...(unsignedZero && { signDisplay: 'negative' }),
    ...(leastSignificant && !hasZero
      ? { minimumSignificantDigits: Math.min(leastSignificant, 21) }
      : { minimumFractionDigits: Math.min(leastDecimals, 7), maximumFractionDigits: 20 }),
    trailingZeroDisplay: stripIfInteger ? 'stripIfInteger' : 'auto',
  };
}

/** The text of Intl's parts, with the digits and the label of the ends. Nothing if the parts do not fit them. */
function fillIn(parts: readonly FormatPart[], ends: readonly End[]): string | undefined {
  const { layout } = ends[0]!.display;
  const waiting = ends.filter(({ frame }) => frame.hasNumber);
  let end: End | undefined;
  let inNumber = false;
  let text = '';
  for (const { type, value } of parts) {
    const continues = inNumber;
    inNumber = NUMBER_PARTS.includes(type);
    if (inNumber) {
      if (continues) continue;
      end = waiting.shift();
      if (!end) return undefined;
      text += numberText(layout, writtenDigits(end));
    } else if (type === 'exponentInteger') text += localDigits(layout, String(Math.abs(end!.shift)));
    else text += type === 'currency' ? (layout.label ?? value) : value;
  }
  return waiting.length ? undefined : text;
}

function asIntlWould(low: End, high: End): string | undefined {
  // An engine without ranges may refuse their options too.
  if (!rangeParts(low.display.layout.intl, 1, 2)) return undefined;
  const hasZero = [low, high].some(({ number, negative }) => negative && isZero(number));
  const parts = rangeParts(optionsFor(low.display, hasZero), ...standIns(low, high))!;
  return fillIn(parts, roundAlike(low, high) ? [low] : [low, high]);
}

/** Each end as `format` writes it. */
function inFull(low: End, high: End): string {
  // A bound already says that the amount is not exact.
  if (roundAlike(low, high)) return (low.bound ? '' : '~') + textOf(low);
  const parts = rangeParts({ locale: low.display.layout.intl.locale }, 1, 2);
  const dash = parts?.find(({ type }) => type === 'literal')?.value.trim() || '–';
  return `${textOf(low)} ${dash} ${textOf(high)}`;
}

/**
 * Writes a range in the pattern of `Intl.NumberFormat`'s `formatRange`, at any size and scale and for any code.
 * It takes the options of `format`. Each end is money on any calculator, or a snapshot.
 *
 * @example
 * formatRange(money('3', USD), money('5', USD), { locale: 'en-US' });
 * // => '$3.00 – $5.00'
 * formatRange(money('2.9', USD), money('3.1', USD), {
 *   locale: 'en-US',
 *   maximumFractionDigits: 0,
 * }); // '~$3'
 *
 * @throws `CURRENCY_MISMATCH` unless the ends are of one currency; the errors of `format`.
 */
export function formatRange<Code extends string, Other extends string = Code>(
  low: Snapshot<unknown, Code>,
  // The same code, or one that is known only when the program runs.
  high:
    | NoInfer<Snapshot<unknown, Code>>
    | (Snapshot<unknown, Other> & (string extends Other ? unknown : never)),
  options?: FormatOptions,
): string {
  const [a, b] = [toShow(low), toShow(high)];
  checkCurrency(a, b);
  const resolved = resolveOptions(options);
  const endOf = (amount: Money): End => ({ ...settle(amount, resolved), negative: signOf(amount) < 0 });
  const [start, end] = [endOf(a), endOf(b)];
  // The `<` of dust belongs to one end, so nothing around it is shared. Nor is a symbol that Intl did not place.
  const text = start.bound || end.bound || start.display.symbolFrom ? undefined : asIntlWould(start, end);
  return checkLength(text ?? inFull(start, end));
}
