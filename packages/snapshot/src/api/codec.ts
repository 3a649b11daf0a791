import type { Money, MoneyFactory } from '@exactmoney/core';
import { checkObject, fail } from '@exactmoney/core/internal';
import type { ZodCodec, ZodType } from 'zod';
// Every version has this path, and a namespace may lack a name, so an old zod reaches the error below.
import * as z from 'zod';
import type { Form, WireForms } from './forms.js';
import { readerOf, type ReaderOptions } from './reader.js';

/** A zod codec between one form on the wire and money. */
export type MoneyCodec<T, Code extends string, Name extends Form> = ZodCodec<
  ZodType<WireForms[Name], WireForms[Name]>,
  ZodType<Money<T, Code>, Money<T, Code>>
>;

/** `moneyCodec`, given the `money` to use where the options have none. */
export function codecOf(
  options: ReaderOptions<unknown>,
  fallback: MoneyFactory<unknown>,
): MoneyCodec<unknown, string, Form> {
  if (typeof z.codec !== 'function') {
    fail(
      'INVALID_ARGUMENT',
      "moneyCodec needs zod 4.1 or later: older ones have no codecs, even under 'zod/v4'. Upgrade zod, or use moneySchema from exactmoney/storage.",
    );
  }
  const { money = fallback } = checkObject(options, 'options');
  const { read, admit, write, describe } = readerOf({ ...options, money }, 'exponent');

  // Both sides are `z.any()`: `z.custom` has no JSON Schema, and `z.object` would drop a field that must be refused.
  const wire = z.any().check(({ value, issues }) => {
    for (const { message, path } of read(value).issues ?? [])
      issues.push({ code: 'custom', message, path: [...path], input: value });
  });
  const out = z.any().check((payload) => {
    const result = admit(payload.value);
    if (!result.issues) payload.value = result.value;
    // Money is one field of a form, which looks for its error under its own name.
    for (const { message } of result.issues ?? [])
      payload.issues.push({ code: 'custom', message, input: payload.value });
  });
  return z.codec(wire.meta(describe('input')), out.meta(describe('output')), {
    decode: (value) => {
      const result = read(value);
      return result.issues ? undefined : result.value;
    },
    encode: write,
  });
}
