// A currency as flat fields, which rows and MongoDB documents share.
import type { Currency } from '@exactmoney/core';
import {
  fail,
  invalid,
  readCurrency,
  readScale,
  sameCurrency,
  textOfValue,
  TOKEN_CODE,
} from '@exactmoney/core/internal';
import { DAMAGED, label } from './stored-numbers.js';

/** The currency of a table that has one, or a look-up by code such as `getCurrency`. */
export type CurrencySource<Code extends string = string> =
  | Currency<Code>
  | ((code: string) => Currency<Code> | undefined);

export type FieldName = (field: 'amount' | 'currency' | 'exponent' | 'scale' | 'base') => string;

function lookUp(source: CurrencySource, code: string): Currency {
  if (typeof source === 'function') {
    return readCurrency(
      source(code) ?? fail('UNKNOWN_CURRENCY', 'The look-up has no currency {code}.', { code }),
    );
  }
  const currency = readCurrency(source);
  // Letter case is passed over, but for that of a minor unit, as `GBp` is pence, and of a token's address.
  const caseCounts = [code, currency.code].some(
    (each) => /^[A-Z]{2}[a-z]$/.test(each) || TOKEN_CODE.test(each),
  );
  if (caseCounts ? currency.code !== code : currency.code.toUpperCase() !== code.toUpperCase()) {
    fail('CURRENCY_MISMATCH', 'The amount is in {code}, but {expected} is expected.', {
      code,
      expected: currency.code,
    });
  }
  return currency;
}

export function readStoredCurrency(
  row: object,
  name: FieldName,
  source: CurrencySource | undefined,
): Currency {
  const [padded, stored, base] = (['currency', 'exponent', 'base'] as const).map((field): unknown =>
    Reflect.get(row, name(field)),
  );
  const exponent = stored ?? undefined;
  // CHAR(n) pads a code with spaces.
  const code = typeof padded === 'string' ? padded.trimEnd() : '';
  if (!code) invalid(label(name('currency')), padded, 'the code of a currency', DAMAGED);

  if (exponent === undefined && source === undefined) {
    fail(
      DAMAGED,
      `${label(name('exponent'))} is ${stored === null ? 'null. Fill it in' : 'missing. Select it'}, or pass the currency or a look-up as \`currency\`.`,
      { field: name('exponent') },
    );
  }
  // A row that describes itself is never held to today's definition of its currency.
  const known = exponent === undefined || typeof source === 'object' ? lookUp(source!, code) : undefined;
  if (exponent === undefined && base == null) return known!;

  const parts = typeof base === 'string' ? base.trimEnd().split(',') : [(base ?? 10) as number];
  const sound = parts.every((part) => /^\d+$/.test(textOfValue(part)) && Number(textOfValue(part)) >= 2);
  if (!sound) invalid(label(name('base')), base, "2 or more, or a list such as '20,12'", DAMAGED);
  return readCurrency(
    {
      code: known?.code ?? code,
      base: parts,
      exponent: readScale(exponent ?? known!.exponent, label(name('exponent')), DAMAGED),
    },
    DAMAGED,
  );
}

/** With a `source` only the code is written, so the source must give this very currency back. */
export function writeStoredCurrency(
  currency: Currency,
  name: FieldName,
  source: CurrencySource | undefined,
): Record<string, string | number> {
  const { code, base, exponent } = currency;
  if (code !== code.trimEnd()) invalid('A stored code', code, 'free of trailing spaces');
  if (source === undefined) {
    return {
      [name('currency')]: code,
      [name('exponent')]: exponent,
      ...(base === 10 ? {} : { [name('base')]: String(base) }),
    };
  }
  const expected = lookUp(source, code);
  if (!sameCurrency(currency, expected)) {
    fail(
      'CURRENCY_MISMATCH',
      '{currency} would be read back as {expected}. Leave out the option `currency`, and store its exponent.',
      {
        currency,
        expected,
      },
    );
  }
  return { [name('currency')]: code };
}
