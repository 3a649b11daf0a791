import type { Currency } from '@exactmoney/core';
import { byCode } from './generated/by-code.js';
import { knownCode } from './known-code.js';

/**
 * Finds the exported currency with this code, in any letter case. It brings every currency into a bundle.
 *
 * @example
 * getCurrency('usd') === USD; // true
 * getCurrency('KWD').exponent; // 3
 * getCurrency('dollar'); // throws UNKNOWN_CURRENCY
 *
 * @throws `UNKNOWN_CURRENCY` unless `code` is the code of an exported currency, and for two capitals and
 * a small letter: markets write pence as `GBp`.
 */
export function getCurrency<Code extends string>(
  code: Code,
): Currency<string extends Code ? string : Uppercase<Code>>;
export function getCurrency(code: string): Currency {
  return byCode[knownCode(byCode, code)]!;
}
