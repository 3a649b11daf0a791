// What the Drizzle columns write and read, whichever the dialect.
import type { Currency, Money, MoneyFactory } from '@exactmoney/core';
import {
  checkCurrency,
  checkFactory,
  checkLength,
  checkOptionNames,
  fail,
  invalid,
  placePoint,
  readCurrency,
  readScale,
} from '@exactmoney/core/internal';
import { DAMAGED } from '../fields/stored-numbers.js';
import { fromJson } from '../json/json.js';
import { toSnapshot } from '../json/snapshot.js';
import { fromDecimalColumn, majorUnits, toDecimalColumn } from '../sql/decimal-column.js';

export interface JsonOptions<T> {
  /** The `money` of the calculator that a select returns. */
  readonly money: MoneyFactory<T>;
}

export interface Size {
  readonly precision: number;
  readonly scale: number;
}

export type Unsized = { readonly precision?: undefined; readonly scale?: undefined };

export interface DecimalOptions<T, Code extends string> extends JsonOptions<T> {
  /** The column's one currency. */
  readonly currency: Currency<Code>;
}

/** As with Drizzle's own columns, one with no name takes its key in the table. */
export type Named<Name, Options> = [name: Name, options: Options] | [options: Options];

/** The argument of Drizzle's `customType`, and `write`, which checks a value and gives its stored text. */
export interface Codec<Data> {
  dataType: () => string;
  write: (value: unknown) => string;
  toDriver: (a: Data) => string | null;
  fromDriver: (value: unknown) => Data;
}

/** Drizzle adds null to a column's type by itself, and has no way to add it to an array's elements. */
export const NULL = null as never;

export function nameAndOptions<Name extends string, Options>(args: Named<Name, Options>): [Name, Options] {
  return (typeof args[0] === 'string' ? args : ['', args[0]]) as [Name, Options];
}

export function jsonCodec<T>(type: string, options: JsonOptions<T>): Codec<Money<T>> {
  checkOptionNames(options, ['money']);
  const money = checkFactory(options?.money);
  const write = (a: unknown): string => JSON.stringify(toSnapshot(a as Money<T>));
  return {
    dataType: () => type,
    write,
    // Drizzle keeps null from a column, except as the value of a placeholder.
    toDriver: (a) => (a === null ? null : write(a)),
    // JSON's own null is no amount, whether the driver has parsed it or not.
    fromDriver: (value) => (value === null || value === 'null' ? NULL : money(fromJson(value))),
  };
}

/** The largest precision and scale that each type can be declared with. */
const MOST = { numeric: [1000, 1000], decimal: [65, 30], text: [10_000, 10_000] } as const;

function readSize(type: keyof typeof MOST, { precision, scale }: Size | Unsized): Size | undefined {
  // A bare DECIMAL is DECIMAL(10, 0) in MySQL, which would round every cent away.
  if (precision === undefined && scale === undefined && type !== 'decimal') return undefined;
  const [digits, decimals] = MOST[type];
  if (precision === undefined || !Number.isInteger(precision) || precision < 1 || precision > digits)
    return invalid('precision', precision, `an integer from 1 to ${digits}`);
  const size = { precision, scale: readScale(scale, 'scale') };
  const most = Math.min(precision, decimals);
  return size.scale > most ? invalid('scale', scale, `at most ${most}`) : size;
}

export function decimalCodec<T, Code extends string>(
  type: keyof typeof MOST,
  options: DecimalOptions<T, Code> & (Size | Unsized),
): Codec<Money<T, Code>> {
  checkOptionNames(options, ['money', 'currency', 'precision', 'scale']);
  const money = checkFactory(options?.money);
  const currency = readCurrency(options.currency);
  const size = readSize(type, options);
  function write(value: unknown): string {
    const a = value as Money<T, Code>;
    checkCurrency(a, currency);
    if (size) toDecimalColumn(a, size);
    // One text for one value, whatever its scale, so that equality holds in a TEXT column too.
    const { digits, scale } = majorUnits(a, currency.exponent);
    return checkLength(placePoint(digits, scale));
  }
  return {
    dataType: () => (size && type !== 'text' ? `${type}(${size.precision}, ${size.scale})` : type),
    write,
    toDriver: (a) => (a === null ? null : write(a)),
    fromDriver(value) {
      if (typeof value === 'number') {
        const cure =
          type === 'text'
            ? 'In SQLite the column must be TEXT.'
            : `Under \`with\` in a relational query, cast it to text in \`extras\`, or use a join.${type === 'decimal' ? ' In mysql2 turn decimalNumbers off.' : ''}`;
        fail(DAMAGED, `A decimal column came as the float {value}, which may have lost digits. ${cure}`, {
          value,
        });
      }
      return money(fromDecimalColumn(value, currency));
    },
  };
}
