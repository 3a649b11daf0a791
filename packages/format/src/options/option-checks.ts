// The checks on options that showing and reading share.
import { invalid } from '@exactmoney/core/internal';
import type { FormatOptions } from './options.js';

/** One of the choices. The first is the default. */
export function readChoice<Choice extends string>(
  name: string,
  given: Choice | undefined,
  choices: Choice[],
): Choice {
  if (given === undefined) return choices[0]!;
  return choices.includes(given) ? given : invalid(name, given, `one of ${choices.join(', ')}`);
}

export function checkSharedOptions({ locale, symbol, symbolPosition, style, zeros }: FormatOptions): void {
  // Under `percent`, Intl's 50 would be a half.
  readChoice('style', style, ['currency', 'decimal']);
  readChoice('symbolPosition', symbolPosition, ['after']);
  readChoice('zeros', zeros, ['subscript']);
  if (symbol !== undefined && (typeof symbol !== 'string' || !symbol)) invalid('symbol', symbol, 'text');
  // Intl takes any other object for a list. An `Intl.Locale` is known by a method, as the class may be missing.
  const isTag = (each: unknown): boolean =>
    typeof each === 'string' || typeof Object(each).maximize === 'function';
  const isList = typeof locale === 'object' && Object(locale).length < 1000;
  if (locale !== undefined && !(isList ? Array.from(locale as unknown[]) : [locale]).every(isTag))
    invalid('locale', locale, "a tag such as 'en-US'");
}
