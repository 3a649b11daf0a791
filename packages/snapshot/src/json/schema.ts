import { MoneyError, type Currency, type Money, type MoneyFactory, type Snapshot } from '@exactmoney/core';
import {
  checkFactory,
  checkOptionNames,
  invalid,
  readCurrency,
  sameCurrency,
  show,
} from '@exactmoney/core/internal';
import { jsonSchemaConverter, type JsonSchemaConverter } from './json-schema.js';
import { readSnapshot } from './json.js';

type Validation<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly string[] }[] };

/** A Standard Schema, version 1, from a snapshot to money. */
export interface MoneySchema<T, Code extends string = string> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation<Money<T, Code>>;
    readonly jsonSchema?: JsonSchemaConverter;
    readonly types?: { readonly input: Snapshot; readonly output: Money<T, Code> } | undefined;
  };
}

function issueOf({ code, message, values }: MoneyError): Validation<never> {
  const field = code === 'OVERFLOW' ? 'amount' : String(values.field);
  if (code === 'OVERFLOW') message = `amount is too large: ${show(values.value)}.`;
  return { issues: [{ message, path: /^(amount|scale|currency)\b/.test(field) ? field.split('.') : [] }] };
}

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
}): MoneySchema<T, Code> & { readonly '~standard': { readonly jsonSchema: JsonSchemaConverter } } {
  checkOptionNames(options, ['money', 'currency']);
  const money = checkFactory(options?.money);
  const allowed =
    options.currency === undefined ? undefined : [options.currency].flat().map((each) => readCurrency(each));
  if (allowed?.length === 0) invalid('currency', options.currency, 'at least one currency');

  function validate(value: unknown): Validation<Money<T, Code>> {
    try {
      const snapshot = readSnapshot(value, '') as Snapshot<string, Code>;
      if (!allowed) return { value: money(snapshot) };
      const currency = allowed.find((each) => sameCurrency(each, snapshot.currency));
      if (currency) return { value: money({ ...snapshot, currency }) };
      const alike = allowed.find(({ code }) => code === snapshot.currency.code);
      const expected = alike ? show(alike) : `one of ${allowed.map(({ code }) => code).join(', ')}`;
      const message = `currency must be ${expected}, not ${show(alike ? snapshot.currency : snapshot.currency.code)}.`;
      return { issues: [{ message, path: ['currency'] }] };
    } catch (error) {
      if (error instanceof MoneyError) return issueOf(error);
      throw error;
    }
  }
  return {
    '~standard': { version: 1, vendor: 'exactmoney', validate, jsonSchema: jsonSchemaConverter(allowed) },
  };
}
