import type { Currency, Money, MoneyFactory, Snapshot } from '@exactmoney/core';
import { jsonSchemaConverter, type JsonSchemaConverter } from '../json/json-schema.js';
import type { Form, WireForms } from './forms.js';
import type { Validation } from './issues.js';
import { readerOf, type ReaderOptions, type WireOptions } from './reader.js';

/** A Standard Schema, version 1, from a snapshot or another `Input` to money. */
export interface MoneySchema<T, Code extends string = string, Input = Snapshot> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation<Money<T, Code>>;
    readonly jsonSchema?: JsonSchemaConverter;
    readonly types?: { readonly input: Input; readonly output: Money<T, Code> } | undefined;
  };
}

/**
 * A Standard Schema for money in a request: in one of three forms, and within limits. `scale` is `'exponent'`
 * by default, but snapshots have no limit.
 *
 * @example
 * const { validate } = moneySchema({
 *   money,
 *   currency: USD,
 *   form: 'decimal',
 *   max: '100',
 * })['~standard'];
 * toDecimal(validate({ amount: '19.990', currency: 'USD' }).value); // '19.99'
 * validate({ amount: '19.995', currency: 'USD' }).issues[0].path; // ['amount']
 *
 * @throws `INVALID_ARGUMENT` for bad options; `CURRENCY_MISMATCH` for a limit that is money, unless `currency` is
 * its currency alone. Validation itself never throws.
 */
export function moneySchema<T, Code extends string = string, Name extends Form = 'snapshot'>(
  options: WireOptions<Code, Name> & { readonly money: MoneyFactory<T> },
): MoneySchema<T, Code, WireForms[Name]> & {
  readonly '~standard': { readonly jsonSchema: JsonSchemaConverter };
};
/**
 * A Standard Schema that validates money in parsed JSON and gives `Money`. With `currency`, one or a list, the
 * code, base and exponent must be those of one of them. It is a Standard JSON Schema too, for tools that write OpenAPI.
 *
 * @example
 * const { validate } = moneySchema({ money, currency: [USD] })['~standard'];
 * toDecimal(validate(toSnapshot(money('5', USD))).value); // '5.00'
 * validate(toSnapshot(money('5', EUR))).issues[0].path; // ['currency']
 *
 * @throws `INVALID_ARGUMENT` for bad options. Validation itself never throws.
 */
export function moneySchema<T, Code extends string = string>(options: {
  readonly money: MoneyFactory<T>;
  readonly currency?: Currency<Code> | readonly Currency<Code>[] | undefined;
}): MoneySchema<T, Code> & { readonly '~standard': { readonly jsonSchema: JsonSchemaConverter } };
export function moneySchema<T>(options: ReaderOptions<T>): MoneySchema<T, string, unknown> {
  const { read, describe } = readerOf(options);
  return {
    '~standard': {
      version: 1,
      vendor: 'exactmoney',
      validate: read,
      jsonSchema: jsonSchemaConverter(describe),
    },
  };
}
