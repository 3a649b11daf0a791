import { MoneyError, type Rounding, type Snapshot } from '@exactmoney/core';
import { checkLength, clip, LIMIT, radixOf, stepsAway } from '@exactmoney/core/internal';
import type { Precision } from './precision.js';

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

const tens: bigint[] = [];

function tenTo(exponent: number): bigint {
  return exponent < 80 ? (tens[exponent] ??= 10n ** BigInt(exponent)) : 10n ** BigInt(exponent);
}

/** The exact value of an amount, as a quotient of bigints. */
export class ExactValue {
  readonly negative: boolean;
  readonly isZero: boolean;
  readonly #a: Snapshot<unknown>;
  /** Without the sign. */
  readonly #top: bigint;
  readonly #bottom: bigint;

  /** `top` is `a.amount`. */
  constructor(a: Snapshot<unknown>, top: bigint) {
    const { base } = a.currency;
    this.negative = top < 0n;
    this.isZero = !top;
    this.#a = a;
    this.#top = this.negative ? -top : top;
    this.#bottom = base === 10 ? tenTo(a.scale) : BigInt(radixOf(base)) ** BigInt(a.scale);
  }

  /** The digits, without a sign, of the value rounded to `places` decimals. */
  digitsAt(places: number, rounding: Rounding, increment = 1): string {
    const step = BigInt(increment);
    const top = places > 0 ? this.#top * tenTo(places) : this.#top;
    const bottom = (places < 0 ? this.#bottom * tenTo(-places) : this.#bottom) * step;
    const steps = top / bottom;
    const twice = (top - steps * bottom) * 2n;
    const half = twice < bottom ? -1 : twice > bottom ? 1 : 0;
    const away = twice && stepsAway(rounding, this.negative, !!(steps & 1n), half);
    return `${(away ? steps + 1n : steps) * step}`;
  }

  /** The power of ten of the first digit; 0 for zero. */
  magnitude(): number {
    if (this.isZero) return 0;
    const places = `${this.#bottom}`.length;
    return this.digitsAt(places, 'trunc').length - 1 - places;
  }

  /** How many decimals show the whole value. It throws where `toDecimal` does. */
  allPlaces(): number {
    const a = this.#a;
    if (a.currency.base === 10) return a.scale;
    const sign = this.negative ? '-' : '';
    // Each place removes a prime factor, and a decimal digit holds fewer than four of those.
    const most = Math.min(4 * `${this.#bottom}`.length, LIMIT);
    if ((this.#top * tenTo(most)) % this.#bottom) {
      const quoted = clip(`${a.currency.code} ${sign}${this.#top}/${this.#bottom}`);
      throw new MoneyError('ROUNDING_REQUIRED', `${quoted} has no decimal form. Use toUnits().`, { a });
    }
    const { whole, decimals } = shownDigits(false, this.digitsAt(most, 'trunc'), most, a.scale, false);
    checkLength(sign + whole + (decimals && '.') + decimals);
    return decimals.length;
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
