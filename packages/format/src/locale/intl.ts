import { fail } from '@exactmoney/core/internal';
import type { IntlOptions } from '../options/locale.js';
import { cached } from './cache.js';
import { partsFromText } from './parts-from-text.js';

export function hasIntl(): boolean {
  return typeof Intl === 'object' && typeof Intl.NumberFormat === 'function';
}

/** Options that Intl tells apart have different keys: a list is not its text, nor `1` the text `'1'`. */
export function keyOf(options: IntlOptions): string {
  return JSON.stringify(options, (_, value) => {
    const text = typeof value?.toString === 'function' && !Array.isArray(value) && String(value);
    return text === false || text === '[object Object]' ? value : typeof value + text;
  });
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

export function numberFormat(options: IntlOptions): Intl.NumberFormat {
  if (!hasIntl()) {
    fail('INVALID_ARGUMENT', 'A locale needs Intl.NumberFormat. Load a polyfill, or use toDecimal().');
  }
  try {
    return cached(formats, keyOf(options), () => {
      const format = new Intl.NumberFormat(options.locale, options as Intl.NumberFormatOptions);
      // In some locales ICU puts a currency's name inside the number, until the third call compiles the format.
      if (options.currencyDisplay === 'name') for (let call = 0; call < 3; call++) format.format(0);
      return format;
    });
  } catch (error) {
    return fail('INVALID_ARGUMENT', 'Intl refuses the locale {locale} or an option: {reason}', {
      locale: options.locale,
      reason: (error as Error).message.replace(/^Value | for Intl.* property/g, ''),
    });
  }
}

let hasParts: boolean | undefined;

/** The parts of a stand-in value. It has at most 15 digits, since Hermes reads it as a double. */
export function partsOf(options: IntlOptions, value: string): Intl.NumberFormatPart[] {
  hasParts ??= numberFormat({ locale: 'en' }).formatToParts?.(1e6)[1]?.type === 'group';
  return hasParts
    ? numberFormat(options).formatToParts(Number(value))
    : partsFromText((given, number) => numberFormat(given).format(number), options, Number(value));
}

/** The text of each part of one type. */
export function valuesIn(parts: readonly Intl.NumberFormatPart[], type: string): string[] {
  return parts.filter((part) => part.type === type).map((part) => part.value);
}

/** The same, for the parts of a stand-in value. */
export function valuesOf(options: IntlOptions, value: string, type: string): string[] {
  return valuesIn(partsOf(options, value), type);
}

/** How many digits the parts of one type hold. */
export function digitsIn(parts: readonly Intl.NumberFormatPart[], type: string): number {
  return Array.from(valuesIn(parts, type).join('')).length;
}
