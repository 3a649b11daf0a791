// The text that a field puts before its user.
import { equal, MoneyError, trimScale, type Money } from '@exactmoney/core';
import { show, TOKEN_CODE } from '@exactmoney/core/internal';
import { format, formatToParts, type FormatOptions } from '@exactmoney/format';
import type { Settings } from './options.js';

/** The number alone. An amount in another base may have none: no decimal holds a third. */
export function decimalText(value: Money, options: FormatOptions): string | undefined {
  try {
    return format(trimScale(value), { ...options, style: 'decimal', useGrouping: false });
  } catch (error) {
    if (error instanceof MoneyError) return undefined;
    throw error;
  }
}

/** Text that reads back as `value`: as the options have it, or else the bare number. */
export function faithfulText<T>(value: Money<T>, { writing, parse }: Settings<T>): string | undefined {
  const readsBack = (text: string): boolean => {
    const result = parse(text);
    return result.ok && equal(result.value, value);
  };
  const bare = decimalText(value, { locale: writing.locale });
  if (bare === undefined || !readsBack(bare)) return undefined;
  const text = format(trimScale(value), writing);
  return readsBack(text) ? text : bare;
}

/** Every digit of `value`, even where the field cannot read that many. */
export function fullText<T>(value: Money<T>, settings: Settings<T>): string {
  return faithfulText(value, settings) ?? format(value, settings.writing);
}

export function decimalMark<T>({ writing, admit }: Settings<T>): string {
  const parts = formatToParts(admit('0'), {
    locale: writing.locale,
    numberingSystem: writing.numberingSystem,
    style: 'decimal',
    minimumFractionDigits: 1,
  });
  return parts.find(({ type }) => type === 'decimal')!.value;
}

/** What the browser tells a user who submits text that is no valid amount. An error's message is for developers. */
export function advice<T>(error: MoneyError | undefined, settings: Settings<T>): string {
  const { min, max, scale, currency, parse } = settings;
  const shown = (value: Money<T>): string => faithfulText(value, settings) ?? show(value);
  if (min && error?.values.min) return `Enter ${shown(min)} or more.`;
  if (max && error?.values.max) return `Enter ${shown(max)} or less.`;
  if (error?.reason === 'range') return 'This amount is too large.';
  // A token with many decimals may have no room for a thousand on a bounded calculator, or even for one.
  const example = ['1234', '1', '0.001']
    .map((text) => parse(text, { locale: 'en-US', numberingSystem: undefined }))
    .find((result) => result.ok);
  const like = example ? ` like ${shown(example.value)}` : '';
  const mark = error?.values.mark;
  if (typeof mark === 'string' && /^[A-Z]{2}[a-z]$/.test(mark) && mark.startsWith(currency.code.slice(0, 2)))
    return `${mark} may mean pence or cents. Enter what that comes to in ${currency.code}${like && ','}${like}.`;
  // Two tokens may have one ticker, and the example would then look just like the text.
  if (error?.reason === 'currency' && TOKEN_CODE.test(currency.code))
    return 'This is in another currency. Enter the number alone.';
  if (error?.reason !== 'decimals') return `Enter an amount${like}.`;
  // The example comes first, since the fault may be a separator: `1.234` for a thousand and more.
  const places = scale ?? currency.exponent;
  const allowed = currency.base !== 10 ? 'fewer' : places ? `at most ${places}` : 'no';
  return `Enter an amount${like}, with ${allowed} ${allowed === 'at most 1' ? 'decimal' : 'decimals'}.`;
}
