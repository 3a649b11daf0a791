import type { Money, Rounding } from '@exactmoney/core';
import { amountAt, divideRounded, engineOf, power, widest, type Engine } from '@exactmoney/core/internal';
import type { Precision } from './precision.js';
import { toDecimal } from './without-locale.js';

/** A value as it is to be shown, in ASCII digits. It stays negative when it rounds to zero. */
export interface ShownDigits {
  readonly negative: boolean;
  readonly whole: string;
  readonly decimals: string;
}

/** Splits `digits / 10 ** places` at its point, and keeps padding zeros up to `least` decimals. */
export function shownDigits(
  negative: boolean,
  digits: string,
  places: number,
  least: number,
  strip: boolean,
): ShownDigits {
  if (places < 0 && digits !== '0') digits += '0'.repeat(-places);
  else if (digits.length <= places) digits = digits.padStart(places + 1, '0');
  const point = digits.length - Math.max(places, 0);
  let end = digits.length;
  while (end > point && digits.charCodeAt(end - 1) === 48) end--;
  if (strip && end === point) least = 0;
  return {
    negative,
    whole: digits.slice(0, point),
    decimals: digits.slice(point, Math.max(end, point + least)).padEnd(least, '0'),
  };
}

/** The exact value of an amount, on a calculator that nothing overflows. */
export class ExactValue {
  readonly negative: boolean;
  readonly isZero: boolean;
  readonly #money: Money;
  readonly #engine: Engine<unknown>;
  readonly #top: unknown;
  readonly #bottom: unknown;

  constructor(money: Money) {
    const engine = widest(engineOf(money));
    this.#money = money;
    this.#engine = engine;
    this.#top = amountAt(engine, money, money.scale);
    this.#bottom = power(engine, money.currency.base, money.scale);
    const sign = engine.calculator.compare(this.#top, engine.zero);
    this.negative = sign < 0;
    this.isZero = !sign;
  }

  /** The digits, without a sign, of the value rounded to `places` decimals. */
  digitsAt(places: number, rounding: Rounding, increment = 1): string {
    const engine = this.#engine;
    const { calculator } = engine;
    const step = calculator.fromDigits(String(increment));
    const top = calculator.multiply(this.#top, power(engine, 10, Math.max(places, 0)));
    const bottom = calculator.multiply(this.#bottom, power(engine, 10, Math.max(-places, 0)));
    const steps = divideRounded(engine, top, calculator.multiply(bottom, step), rounding);
    return calculator.toDigits(calculator.multiply(steps, step)).replace('-', '');
  }

  /** The power of ten of the first digit; 0 for zero. */
  magnitude(): number {
    if (this.isZero) return 0;
    const places = this.#engine.calculator.toDigits(this.#bottom).length;
    return this.digitsAt(places, 'trunc').length - 1 - places;
  }

  /** How many decimals show the whole value. It throws where no number of them does. */
  allPlaces(): number {
    const { currency, scale } = this.#money;
    return currency.base === 10 ? scale : (toDecimal(this.#money).split('.')[1]?.length ?? 0);
  }
}

/** Rounds `value / 10 ** shift` to the precision. */
export function roundShown(value: ExactValue, precision: Precision, shift: number): ShownDigits {
  const { leastSignificant, mostSignificant, mostDecimals, priority, rounding, increment } = precision;
  const significantPlaces = leastSignificant ? mostSignificant - 1 - (value.magnitude() - shift) : 0;
  const bySignificance =
    leastSignificant > 0 &&
    (priority === 'auto' || significantPlaces >= mostDecimals === (priority === 'morePrecision'));

  let places = bySignificance ? significantPlaces : mostDecimals;
  if (places === Infinity) places = value.allPlaces() + shift;
  const digits = value.digitsAt(places - shift, rounding, increment);
  const wholeDigits = digits === '0' ? 1 : digits.length - places;
  const least = bySignificance ? Math.max(leastSignificant - wholeDigits, 0) : precision.leastDecimals;
  return shownDigits(value.negative, digits, places, least, precision.stripIfInteger);
}
