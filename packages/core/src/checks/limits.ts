import { invalid } from './errors.js';

/** The most characters in one amount, and the largest scale or exponent. */
export const LIMIT = 10_000;

export function checkLimit(field: string, size: number, limit: number = LIMIT): number {
  return size > limit ? invalid(field, size, `at most ${limit}`, 'LIMIT_EXCEEDED') : size;
}

/** Readers and writers share this check, so that what is written can be read back. */
export function checkLength(text: string): string {
  if (text.length > LIMIT) checkLimit('The length of an amount', text.length);
  return text;
}

/** Puts a value in a cache. A full cache starts again, which bounds it. */
export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  if (cache.size > 999) cache.clear();
  cache.set(key, value);
  return value;
}
