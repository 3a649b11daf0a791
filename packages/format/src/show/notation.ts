// The forms whose words depend on the value: a currency's name, compact and scientific notation.
import { roundShown, type ExactValue, type ShownDigits } from './shown-digits.js';
import { digitsIn, partsOf } from '../locale/intl.js';
import type { IntlOptions } from '../options/locale.js';
import { frameOf, join, localDigits, type Frame, type Layout } from '../locale/layout.js';
import type { Precision } from './precision.js';

/** How many digits Intl writes for a value, apart from those of an exponent. */
export function countDigits(intl: IntlOptions, value: string): number {
  const parts = partsOf(intl, value);
  return digitsIn(parts, 'integer') + digitsIn(parts, 'fraction');
}

/** The power of ten that the notation takes out of a value of this magnitude. */
function shiftFor({ intl }: Layout, magnitude: number): number {
  if (intl.notation === 'scientific') return magnitude;
  if (intl.notation === 'engineering') return Math.floor(magnitude / 3) * 3;
  if (intl.notation !== 'compact' || magnitude < 0) return 0;
  // No locale has a word for more than 10^40, so the largest one serves from there on.
  const known = Math.min(magnitude, 40);
  return known + 1 - countDigits({ ...intl, maximumSignificantDigits: 1 }, `2e${known}`);
}

/** The number that the notation shows, and the power of ten that it leaves out. */
export function roundInNotation(
  value: ExactValue,
  precision: Precision,
  layout: Layout,
): { number: ShownDigits; shift: number } {
  if ((layout.intl.notation ?? 'standard') === 'standard')
    return { number: roundShown(value, precision, 0), shift: 0 };
  const magnitude = value.magnitude();
  const shift = shiftFor(layout, magnitude);
  const number = roundShown(value, precision, shift);
  // 999,999 rounds to 1000K, which is written 1M.
  const carried = number.whole !== '0' && number.whole.length > magnitude - shift + 1;
  const next = carried ? shiftFor(layout, magnitude + 1) : shift;
  return next === shift ? { number, shift } : { number: roundShown(value, precision, next), shift: next };
}

// Plural rules look at the last six digits of each side, and at whether the others are all zero.
function shorten(digits: string): string {
  return digits.length > 7 ? (/[1-9]/.test(digits.slice(0, -6)) ? '1' : '0') + digits.slice(-6) : digits;
}

/** A value that fits a double, and takes the same words as `number` times `10 ** shift`. */
export function standIn({ negative, whole, decimals }: ShownDigits, shift: number): string {
  return `${negative ? '-' : ''}${shorten(whole)}.${shorten(decimals) || '0'}e${Math.max(-90, Math.min(shift, 90))}`;
}

/** Asks Intl for the words around a number. */
export function frameFor(layout: Layout, number: ShownDigits, shift: number): Frame {
  const { length } = shorten(number.decimals);
  const options = { ...layout.intl, minimumFractionDigits: length, maximumFractionDigits: length };
  const parts = partsOf(options, standIn(number, shift)).map((part) =>
    part.type === 'exponentInteger' ? { ...part, value: localDigits(layout, String(Math.abs(shift))) } : part,
  );
  return frameOf(parts, layout.label);
}

/** A plain number's frame, then a no-break space and the currency of the other frame. */
export function withSymbol(frame: Frame, { before, after }: Frame): Frame {
  const symbol = [...before, ...after].find(({ type }) => type === 'currency') ?? {
    type: 'currency',
    value: '',
  };
  const parts = [...frame.after, { type: 'literal', value: '\u00a0' } as const, symbol];
  return { ...frame, after: parts, suffix: join(parts) };
}
