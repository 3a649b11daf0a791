// One amount under one set of options: its digits, and the words around them.
import { isMoney, type Money, type Snapshot } from '@exactmoney/core';
import { checkLength, engineOf } from '@exactmoney/core/internal';
import { numberText, type Frame } from '../locale/layout.js';
import { frameFor, roundInNotation, withSymbol } from './notation.js';
import type { Display, ResolvedOptions } from './resolved-options.js';
import { readSnapshot } from './serialized.js';
import { ExactValue, shownDigits, type ShownDigits } from './shown-digits.js';

export interface Shown {
  readonly display: Display;
  readonly number: ShownDigits;
  /** The power of ten that the notation leaves out. */
  readonly shift: number;
  readonly frame: Frame;
  /** `<` or `>` for dust, and otherwise empty. */
  readonly bound: string;
}

export function isZero({ whole, decimals }: ShownDigits): boolean {
  return whole === '0' && !/[1-9]/.test(decimals);
}

export function settle(given: Money | Snapshot<unknown>, resolved: ResolvedOptions): Shown {
  const calculator = isMoney(given) && engineOf(given).calculator;
  const a = calculator ? given : readSnapshot(given);
  const digits = calculator ? calculator.toDigits(a.amount) : (a.amount as string);
  const display = resolved.displayOf(a.currency);
  const { layout, precision } = display;
  let number: ShownDigits;
  let shift = 0;
  let bound = '';
  let zero: boolean;
  if (a.scale <= display.plainScale) {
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
    // An amount that is a plain bigint need not be read back from its digits.
    const value = new ExactValue(
      a,
      calculator && calculator.fromDigits === BigInt ? (a.amount as bigint) : BigInt(digits),
    );
    ({ number, shift } = roundInNotation(value, precision, layout));
    if (display.dust && isZero(number) && !value.isZero) {
      ({ number, shift } = roundInNotation(value, { ...precision, rounding: 'expand' }, layout));
      bound = value.negative && layout.intl.signDisplay !== 'never' ? '>' : '<';
    }
    zero = isZero(number);
  }
  if (zero && display.unsignedZero) number = { ...number, negative: false };
  let frame = display.frames[(zero ? 2 : 0) + (number.negative ? 1 : 0)]!;
  if (display.worded) {
    frame = frameFor(layout, number, shift);
    if (display.symbolFrom) frame = withSymbol(frame, frameFor(display.symbolFrom, number, shift));
  }
  if (number.whole.length < display.leastWhole)
    number = { ...number, whole: number.whole.padStart(display.leastWhole, '0') };
  return { display, number, shift, frame, bound };
}

/** The digits, with the zeros after the point counted where the options ask for that: `0.0₇3`. */
export function writtenDigits({ display, number }: Shown): ShownDigits {
  const zeros = display.subscript ? number.decimals.search(/[1-9]/) : 0;
  if (zeros < 4) return number;
  const count = String(zeros).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]!);
  return { ...number, decimals: `0${count}${number.decimals.slice(zeros)}` };
}

export function textOf(shown: Shown): string {
  const { display, frame, bound } = shown;
  return checkLength(
    bound +
      frame.prefix +
      (frame.hasNumber ? numberText(display.layout, writtenDigits(shown)) : '') +
      frame.suffix,
  );
}
