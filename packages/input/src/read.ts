import { greaterThan, lessThan, MoneyError, type Money } from '@exactmoney/core';
import { show } from '@exactmoney/core/internal';
import type { ParseResult } from '@exactmoney/format';
import { readOptions, type InputOptions, type Settings } from './options.js';
import { isUnfinished } from './unfinished.js';

/**
 * What a field's text amounts to. Only `valid` has a `value`, and only `invalid` an `error`.
 *
 * @example
 * const state: InputState<number> = readInput('4.5', {
 *   money,
 *   currency: USD,
 *   locale: 'en-US',
 * });
 * state.status === 'valid' && toDecimal(state.value); // '4.50'
 */
export type InputState<T = unknown, Code extends string = string> =
  | { readonly status: 'empty' | 'incomplete'; readonly value?: undefined; readonly error?: undefined }
  | { readonly status: 'invalid'; readonly value?: undefined; readonly error: MoneyError }
  | { readonly status: 'valid'; readonly value: Money<T, Code>; readonly error?: undefined };

function outOfRange<T>(value: Money<T>, name: 'min' | 'max', limit: Money<T>): InputState<T> {
  const message = `${show(value)} is ${name === 'min' ? 'below' : 'above'} ${name}, ${show(limit)}.`;
  const error = new MoneyError('INVALID_AMOUNT', message, { value, [name]: limit });
  return { status: 'invalid', error: Object.assign(error, { reason: 'range' }) };
}

/** The state of text that `parse` reads. It can be incomplete only while someone is `typing`. */
export function stateOf<T>(
  text: string,
  settings: Settings<T>,
  typing: boolean,
  parse: (text: string) => ParseResult<Money<T>> = settings.parse,
): InputState<T> {
  const result = parse(text);
  if (!result.ok) {
    const { error } = result;
    if (error.reason === 'empty') return { status: 'empty' };
    const unfinished = typing && isUnfinished(text, error, settings, (longer) => parse(longer).ok);
    return unfinished ? { status: 'incomplete' } : { status: 'invalid', error };
  }
  const { value } = result;
  const { min, max } = settings;
  if (min && lessThan(value, min)) return outOfRange(value, 'min', min);
  if (max && greaterThan(value, max)) return outOfRange(value, 'max', max);
  return { status: 'valid', value };
}

/**
 * Reads the text of a money field, while it is typed or after it was submitted. It needs no DOM. `null`
 * and `undefined` are empty, as for a field that a form did not send; whatever else is no text is invalid.
 *
 * @example
 * const options = { money, currency: USD, locale: 'en-US', max: '5000' };
 * readInput('1,2', options); // { status: 'incomplete' }
 * String(readInput('1,200', options).value); // '1200.00'
 * readInput('12,000', options).error?.reason; // 'range'
 *
 * @throws `INVALID_ARGUMENT` for a bad or unknown option; `CURRENCY_MISMATCH` or an error of `money` for a
 * bad `min` or `max`. Never for the text.
 */
export function readInput<T, Code extends string>(
  text: unknown,
  options: InputOptions<T, Code>,
): InputState<T, Code> {
  const given = text ?? '';
  return stateOf(given as string, readOptions(options), typeof given === 'string') as InputState<T, Code>;
}
