import type { Money, Snapshot } from '@exactmoney/core';
import { engineOf } from '@exactmoney/core/internal';

/**
 * The plain object that `JSON.stringify` prints, the same under every calculator. It is plain JSON by its type
 * too, so it goes into a Redux store or a JSON column as it is. `money()` reads it.
 *
 * @example
 * toSnapshot(money('19.99', USD));
 * // => {
 * //   amount: '1999',
 * //   currency: { code: 'USD', base: 10, exponent: 2 },
 * //   scale: 2,
 * // }
 *
 * @throws `LIMIT_EXCEEDED` for an amount of more than 10,000 characters, which could not be read back.
 */
export function toSnapshot<Code extends string>(a: Money<unknown, Code>): Snapshot<string, Code> {
  engineOf(a);
  return a.toJSON();
}
