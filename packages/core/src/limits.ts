import { invalid } from './errors.js';

/** The most characters in one amount, and the largest scale or exponent. */
export const LIMIT = 10_000;

export function checkLimit(field: string, size: number, limit: number = LIMIT): number {
  return size > limit ? invalid(field, size, `at most ${limit}`, 'LIMIT_EXCEEDED') : size;
}

/** Readers and writers share this check, so that what is written can be read back. */
export function checkLength(text: string): string {
  checkLimit('The length of an amount', text.length);
  return text;
}
