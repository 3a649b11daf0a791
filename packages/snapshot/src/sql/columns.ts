import { calculator } from '@exactmoney/calculator-bigint';
import { transformScale, trimScale, type Money, type Snapshot } from '@exactmoney/core';
import {
  checkMoneyFields,
  checkObject,
  checkOptionNames,
  engineFor,
  engineOf,
  fail,
  invalid,
  move,
  readScale,
} from '@exactmoney/core/internal';
import {
  readStoredCurrency,
  writeStoredCurrency,
  type CurrencySource,
  type FieldName,
} from '../fields/stored-currency.js';
import { DAMAGED, label, readStoredInteger } from '../fields/stored-numbers.js';

interface AmountTypes {
  text: string;
  number: number;
  bigint: bigint;
}

/**
 * Which columns a table has. Pass the same options to `toColumns` and `fromColumns`. `As` is the value
 * of `amountAs`.
 */
export interface ColumnOptions<Code extends string = string, As extends keyof AmountTypes = 'text'> {
  /** `'price_'` names the columns `price_amount` …; `'price'` names them `priceAmount` …. */
  readonly prefix?: string | undefined;
  /** For a table with no scale column, whose amounts are in minor units. */
  readonly scale?: 'exponent' | undefined;
  /** For a table with no exponent column: its one currency, or a look-up by code. */
  readonly currency?: CurrencySource<Code> | undefined;
  /**
   * How the amount is written: as `'text'` (the default), as a `'number'` that is a safe integer, or as a
   * `'bigint'` that fits 64 bits. `fromColumns` reads all three, whichever is named.
   */
  readonly amountAs?: As | undefined;
}

type AnyColumnOptions<Code extends string = string> = ColumnOptions<Code, keyof AmountTypes>;

type AmountType<As> = As extends keyof AmountTypes ? AmountTypes[As] : string;

type Amount<Options> = Options extends unknown
  ? 'amountAs' extends keyof Options
    ? AmountType<Options['amountAs']>
    : string
  : never;

type Column<Options, Field extends string> = Options extends { readonly prefix: infer Prefix extends string }
  ? Prefix extends '' | `${string}_`
    ? `${Prefix}${Field}`
    : `${Prefix}${Capitalize<Field>}`
  : Field;

type NumberField<Options> =
  | (Options extends { readonly currency: object } ? never : 'exponent')
  | (Options extends { readonly scale: 'exponent' } ? never : 'scale');

/** The columns that `toColumns` writes under these options. */
export type Columns<Options = object> = Record<Column<Options, 'amount'>, Amount<Options>> &
  Record<Column<Options, 'currency'>, string> &
  Record<Column<Options, NumberField<Options>>, number> &
  Partial<Record<Column<Options, 'base'>, string>>;

const OPTIONS = ['prefix', 'scale', 'currency', 'amountAs'];

const DRIVER_CURE =
  'Have the driver return text or a bigint: supportBigNumbers and bigNumberStrings in mysql2, safeIntegers() in better-sqlite3, intMode in @libsql/client, setReadBigInts(true) in node:sqlite.';

function readNames(options: AnyColumnOptions | undefined): FieldName {
  checkOptionNames(options, OPTIONS);
  const { prefix = '', scale, amountAs = 'text' } = options ?? {};
  if (typeof prefix !== 'string') invalid('prefix', prefix, 'text');
  if (scale !== undefined && scale !== 'exponent') {
    // Told only to write 'exponent', the owner of a table at scale 4 would read 100 times too much.
    fail(
      'INVALID_ARGUMENT',
      "The option scale cannot be {value}. Give each row its scale, as in { ...row, scale: 4 }. Only for amounts in the currency's minor units, pass 'exponent'.",
      { field: 'scale', value: scale },
    );
  }
  if (amountAs !== 'text' && amountAs !== 'number' && amountAs !== 'bigint')
    invalid('amountAs', amountAs, "'text', 'number' or 'bigint'");
  const camel = prefix !== '' && !prefix.endsWith('_');
  return (field) => prefix + (camel ? field[0]!.toUpperCase() + field.slice(1) : field);
}

function writeAmount(a: Money, as: keyof AmountTypes = 'text'): string | number | bigint {
  const digits = a.toJSON().amount;
  if (as === 'text') return digits;
  if (as === 'number') {
    if (Number.isSafeInteger(Number(digits))) return Number(digits);
    fail(
      'OVERFLOW',
      "{a} has too many units for a number. Use amountAs: 'text' or, up to 64 bits, 'bigint'.",
      { a },
    );
  }
  // Some drivers wrap a larger bigint around without a word.
  const units = BigInt(digits);
  if (BigInt.asIntN(64, units) === units) return units;
  return fail(
    'OVERFLOW',
    "{a} has too many units for a 64-bit column. Use amountAs: 'text' and a wider column.",
    { a },
  );
}

function inMinorUnits(a: Money): Money {
  const { exponent } = a.currency;
  if (a.scale === exponent) return a;
  // In bigint, since padding to the exponent may not fit the amount's own calculator.
  const wide = move(engineFor(calculator), a);
  if (trimScale(wide).scale > exponent) {
    fail(
      'ROUNDING_REQUIRED',
      "{a} is not a whole number of minor units. Leave out { scale: 'exponent' } and store its scale, or round() it.",
      { a },
    );
  }
  return transformScale(wide, exponent);
}

/**
 * An amount as columns that describe themselves. A base other than ten adds a `base` column of text.
 *
 * @example
 * toColumns(money('19.99', USD), { prefix: 'price_' });
 * // => {
 * //   price_amount: '1999',
 * //   price_currency: 'USD',
 * //   price_exponent: 2,
 * //   price_scale: 2,
 * // }
 * toColumns(money('19.99', USD), { amountAs: 'number' }).amount; // 1999
 *
 * @throws `ROUNDING_REQUIRED` for a finer amount under `scale: 'exponent'`; `CURRENCY_MISMATCH` if the
 * `currency` option would read it back as another currency; `OVERFLOW` if the amount does not fit `amountAs`.
 */
export function toColumns<const Options extends AnyColumnOptions = object>(
  a: Money,
  options?: Options,
): Columns<Options> {
  engineOf(a);
  const name = readNames(options);
  const whole = options?.scale === 'exponent';
  const stored = whole ? inMinorUnits(a) : a;
  return {
    [name('amount')]: writeAmount(stored, options?.amountAs),
    ...writeStoredCurrency(a.currency, name, options?.currency),
    ...(whole ? {} : { [name('scale')]: a.scale }),
  } as Columns<Options>;
}

/**
 * Reads the columns of `toColumns` from a row, as any driver returns them, into a snapshot for `money()`.
 *
 * @example
 * const row = { priceAmount: 1999n, priceCurrency: 'USD ', priceExponent: 2 };
 * toDecimal(money(fromColumns(row, { prefix: 'price', scale: 'exponent' })));
 * // => '19.99'
 *
 * @throws `INVALID_SNAPSHOT` for a missing, damaged or lossy column; `CURRENCY_MISMATCH` or
 * `UNKNOWN_CURRENCY` from the `currency` option; `LIMIT_EXCEEDED`.
 */
export function fromColumns<Code extends string = string>(
  row: object,
  options?: AnyColumnOptions<Code>,
): Snapshot<string, Code> {
  const name = readNames(options);
  checkObject(row, 'A row', DAMAGED);
  const amount = readAmount(row, name('amount'));
  const currency = readStoredCurrency(row, name, options?.currency);

  const field = name('scale');
  const stored: unknown = Reflect.get(row, field);
  const whole = options?.scale === 'exponent';
  // Only the caller can say that an amount with no scale is in minor units.
  if (stored == null && !whole) {
    const cure = stored === null ? 'null. Fill it in or, if' : 'missing. Select it or, if there is none and';
    fail(DAMAGED, `${label(field)} is ${cure} every amount is in minor units, pass { scale: 'exponent' }.`, {
      field,
      value: stored,
    });
  }
  const scale = stored == null ? currency.exponent : readScale(stored, label(field), DAMAGED);
  if (whole && scale !== currency.exponent) {
    fail(
      DAMAGED,
      `${label(field)} is {scale}, but the currency's exponent is {exponent}. Leave out { scale: 'exponent' }.`,
      { field, value: stored, scale, exponent: currency.exponent },
    );
  }
  const snapshot = { amount, currency, scale } as Snapshot<string, Code>;
  checkMoneyFields(withPrefix(row, options?.prefix), snapshot);
  return snapshot;
}

/** A row without its amount may have been read with the wrong prefix, but what it has may be another amount. */
function readAmount(row: object, field: string): string {
  const stored: unknown = Reflect.get(row, field);
  if (stored !== undefined) return readStoredInteger(stored, field, DRIVER_CURE);
  const found = Object.keys(row).find((name) => name !== field && /(^a|_a|.A)mount$/.test(name));
  const cure =
    found === undefined ? 'Select it.' : 'Select it or, if you mean {found}, pass the prefix {prefix}.';
  return fail(DAMAGED, `${label(field)} is missing. ${cure}`, { field, found, prefix: found?.slice(0, -6) });
}

/** The columns that belong to one amount, without their prefix. The rest of the row is about other things. */
function withPrefix(row: object, prefix = ''): object {
  if (!prefix) return row;
  const own: Record<string, unknown> = Object.create(null);
  for (const name in row)
    if (name.startsWith(prefix)) own[name.slice(prefix.length)] = Reflect.get(row, name);
  return own;
}
