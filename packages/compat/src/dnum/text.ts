import { calculator } from '@exactmoney/calculator-bigint';
import { engineFor, invalid } from '@exactmoney/core/internal';
import * as exact from '@exactmoney/decimal';
import { formatToParts, type FormatOptions } from '@exactmoney/format';
import { checkDecimals, modeOf, readPair, type Dnum, type Rounding } from './value.js';

interface TextOptions {
  digits?: number | undefined;
  trailingZeros?: boolean | undefined;
  decimalsRounding?: Rounding | undefined;
}

interface DisplayOptions extends TextOptions {
  compact?: boolean | undefined;
  locale?: FormatOptions['locale'];
  signDisplay?: FormatOptions['signDisplay'];
}

function optionsOf(given: DisplayOptions | number | undefined): DisplayOptions {
  return typeof given === 'object' && given ? given : { digits: given };
}

/** The digits before and after the point, without a sign. */
export function toParts(
  dnum: Dnum,
  optionsOrDigits?: TextOptions | number,
): [whole: bigint, fraction: string | null] {
  const { digits, trailingZeros, decimalsRounding } = optionsOf(optionsOrDigits);
  const a = exact.absolute(readPair(dnum));
  const scale = checkDecimals(digits ?? a.scale, 'digits');
  const rounded = exact.round(a, { scale, rounding: modeOf(decimalsRounding, 'expand', 'trunc') });
  const [whole, fraction = ''] = rounded.toString().split('.');
  let end = fraction.length;
  if (!trailingZeros) while (fraction[end - 1] === '0') end--;
  return [calculator.fromDigits(whole!), fraction.slice(0, end) || null];
}

function join([whole, fraction]: [bigint, string | null]): string {
  return fraction ? `${whole}.${fraction}` : String(whole);
}

/** Plain decimal text, without padding zeros unless they are asked for. */
export function toString(value: Dnum, optionsOrDigits?: TextOptions | number): string {
  const text = join(toParts(value, optionsOrDigits));
  return value[0] < 0n ? `-${text}` : text;
}

/** The nearest JavaScript number. */
export function toNumber(value: Dnum, optionsOrDigits?: TextOptions | number): number {
  const size = exact.toNumber(join(toParts(value, optionsOrDigits)));
  return value[0] < 0n ? -size : size;
}

/** As `Intl` decides it, but always in ASCII and in front, which is where dnum puts it. */
function signOf(display: DisplayOptions['signDisplay'], negative: boolean, zero: boolean): string {
  switch (display ?? 'auto') {
    case 'auto':
      return negative ? '-' : '';
    case 'always':
      return negative ? '-' : '+';
    case 'exceptZero':
      return zero ? '' : negative ? '-' : '+';
    case 'negative':
      return negative && !zero ? '-' : '';
    case 'never':
      return '';
    default:
      return invalid('signDisplay', display, 'auto, always, exceptZero, negative or never');
  }
}

/** `1.2K`, or nothing where the locale writes this number in full. */
function abbreviate(whole: bigint, locale: DisplayOptions['locale']): string | undefined {
  const plain = engineFor(calculator).money(whole, { code: 'XXX', base: 10, exponent: 0 }, 0);
  const parts = formatToParts(plain, { locale, style: 'decimal', notation: 'compact' });
  return parts.some(({ type }) => type === 'compact') ? parts.map(({ value }) => value).join('') : undefined;
}

/** Text for people, in `locale` or the engine's. */
export function format(dnum: Dnum, optionsOrDigits?: DisplayOptions | number): string {
  const options = optionsOf(optionsOrDigits);
  const { compact, locale, signDisplay } = options;
  const parts = toParts(dnum, options);
  const [whole, fraction] = parts;
  const text = join(parts);
  // The unrounded value goes first, so that an abbreviation is rounded once.
  const short = compact ? (abbreviate(toParts(dnum)[0], locale) ?? abbreviate(whole, locale)) : undefined;
  const figure =
    short ??
    exact.format(text, {
      locale,
      minimumFractionDigits: fraction?.length ?? 0,
      useGrouping: compact ? 'min2' : undefined,
    });
  return signOf(signDisplay, dnum[0] < 0n, exact.equal(text, 0)) + figure;
}
