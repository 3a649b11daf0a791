// Whether the value of a field that is not read says only what the order says anyway.
import { isMoney, isZero, type Money } from '@exactmoney/core';
import { parseDecimal, placePoint, textOfValue } from '@exactmoney/core/internal';

/** The number in a value as plain text with no padding, times a power of ten; nothing if it holds none. */
function numberIn(value: unknown, shift = 0): string | undefined {
  const { amount, scale } = Object(value) as Record<string, unknown>;
  const scaled = typeof scale === 'number' && !isMoney(value);
  const text = scaled ? `${textOfValue(amount)}e${-scale}` : textOfValue(value).replace(/ ?%$/, '');
  const read = text.length < 100 && !/e.{5}/i.test(text) && parseDecimal(text, 0);
  const shifted = read && parseDecimal(`${read.digits}e${shift - read.scale}`, 0);
  return shifted ? placePoint(shifted.digits, shifted.scale) : undefined;
}

export function isNumber(value: unknown): boolean {
  return numberIn(value) !== undefined;
}

export function sameNumber(value: unknown, ours: unknown, shift = 0): boolean {
  return value === ours || (isNumber(value) && numberIn(value) === numberIn(ours, shift));
}

/** A rate may be written as 19, as 0.19 or as 1,900 basis points. */
export function samePercent(value: unknown, percent: unknown): boolean {
  return [0, -2, 2].some((shift) => sameNumber(value, percent, shift));
}

/** An amount may be written as money, in major units or in minor units. */
export function sameAmount(value: unknown, ours: Money): boolean {
  if (isMoney(value) && value.currency.code !== ours.currency.code) return false;
  return sameNumber(value, ours) || (!isMoney(value) && sameNumber(value, ours, ours.currency.exponent));
}

/** False, zero, or an empty text or list. */
export function isNothing(value: unknown): boolean {
  if (isMoney(value)) return isZero(value);
  return !value || numberIn(value) === '0' || (Array.isArray(value) && !value.length);
}

/** A flag, in the ways that databases, files and providers write one. */
export function isOn(value: unknown): boolean {
  return (
    !isNothing(value) &&
    !/^(false|no?|off|none|exclusive|excluded|additive|net|unspecified)$/i.test(textOfValue(value))
  );
}
