// Each library's results as the same text, for checking that they agree. None of this is timed.
import type { BigDecimal } from 'bigdecimal.js';
import * as dinero from 'dinero.js';
import type { Dnum } from 'dnum';
import * as effect from 'effect/BigDecimal';

export function pointed(amount: number | bigint, scale: number): string {
  const digits = String(amount).padStart(scale + 1, '0');
  return `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Pads to `scale` decimals. It never rounds, which would hide a side that did not. */
export function padded(text: string, scale: number): string {
  const [whole, fraction = ''] = text.split('.');
  return `${whole}.${fraction.padEnd(scale, '0')}`;
}

export const fixed =
  (scale: number) =>
  (value: { toFixed(): string }): string =>
    padded(value.toFixed(), scale);
export const showDinero = <T>(value: dinero.Dinero<T>): string => dinero.toDecimal(value);
export const showDnum = ([amount, scale]: Dnum): string => pointed(amount, scale);
export const showBigDecimal = (value: BigDecimal): string => value.toPlainString();
export const showEffect =
  (scale: number) =>
  (value: effect.BigDecimal): string =>
    pointed(effect.scale(value, Math.max(scale, value.scale)).value, Math.max(scale, value.scale));
