import { fail } from '@exactmoney/core/internal';
import { cached } from './cache.js';

/** A language tag such as `'de-DE'`, an `Intl.Locale`, or a list of them in order of preference. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** What goes to `Intl.NumberFormat`, with its locale. */
export type IntlOptions = { readonly locale?: Locale | undefined } & Readonly<Record<string, unknown>>;

export function hasIntl(): boolean {
  return typeof Intl === 'object' && typeof Intl.NumberFormat === 'function';
}

export function keyOf(options: IntlOptions): string {
  const { locale } = options;
  return JSON.stringify(
    { ...options, locale: typeof locale === 'object' && locale ? String(locale) : locale },
    (_, value) => (typeof value === 'bigint' ? String(value) : value),
  );
}

const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

export function numberFormat(options: IntlOptions): Intl.NumberFormat {
  if (!hasIntl()) {
    fail(
      'INVALID_ARGUMENT',
      'Text in a locale needs Intl.NumberFormat, which this engine lacks. Load a polyfill, or use toDecimal().',
    );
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
      reason: (error as Error).message
        .replace(/^Value | for Intl.NumberFormat options property/g, ' ')
        .trim(),
    });
  }
}

/** `Intl` reads decimal text exactly, though its types do not say so. */
export function partsOf(options: IntlOptions, value: string): Intl.NumberFormatPart[] {
  return numberFormat(options).formatToParts(value as Intl.StringNumericLiteral);
}
