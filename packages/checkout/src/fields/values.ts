// What the value of a caller's field states. Floats will do, since nothing is priced by them.
import { isMoney, type Money } from '@exactmoney/core';
import { textOfValue } from '@exactmoney/core/internal';
import { wordsOf } from './words.js';

/** The number in money, a snapshot, a fraction, or text such as `'19,5 %'` or `'€5'`. Otherwise NaN. */
function numberIn(value: unknown): number {
  if (Array.isArray(value)) return NaN;
  const { amount, scale, numerator, denominator } = Object(value) as Record<string, unknown>;
  if (typeof scale === 'number' && !isMoney(value)) return Number(textOfValue(amount)) / 10 ** scale;
  if (denominator) return Number(textOfValue(numerator)) / Number(textOfValue(denominator));
  const digits = /^\p{Sc}? ?([-+]?[\d.,]+(e[-+]?\d+)?) ?[%\p{Sc}]?$/u.exec(textOfValue(value).trim())?.[1];
  return Number(digits?.replace(/,/g, digits.includes('.') ? '' : '.'));
}

/** A number other than zero, or a list or a record with such a percent or amount. */
export function isFigure(value: unknown, depth = 3): boolean {
  const number = numberIn(value);
  if (!Number.isNaN(number)) return number !== 0;
  if (typeof value !== 'object' || !value || !depth) return false;
  const counts = (key: string): boolean =>
    Array.isArray(value) || /\b(percent|amount|off)$/.test(wordsOf(key));
  return Object.entries(value).some(([key, part]) => counts(key) && isFigure(part, depth - 1));
}

/** A switch, as databases, files and providers write one. Nothing, for any other value. */
export function switchIn(value: unknown): boolean | undefined {
  const text = typeof value === 'object' ? '' : textOfValue(value);
  if (/^(1|t|true|y|yes|on|inclusive|included|gross)$/i.test(text)) return true;
  return /^(0|f|false|n|no|off|none|exclusive|excluded|additive|net)$/i.test(text) ? false : undefined;
}

export function same(value: unknown, ours: unknown, times = 1): boolean {
  return Math.abs(numberIn(value) - numberIn(ours) * times) <= Math.abs(numberIn(value)) * 1e-14;
}

/** A rate may be written as 19, as 0.19 or as 1,900 basis points. */
export function samePercent(value: unknown, ours: unknown): boolean {
  return [1, 0.01, 100].some((times) => same(value, ours, times));
}

/** An amount may be written as money, in major units or in minor units. */
export function sameAmount(value: unknown, ours: Money | undefined): boolean {
  if (!isMoney(ours)) return false;
  if (isMoney(value)) return value.currency.code === ours.currency.code && same(value, ours);
  return same(value, ours) || same(value, ours, 10 ** ours.currency.exponent);
}
