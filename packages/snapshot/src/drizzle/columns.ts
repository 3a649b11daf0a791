import type { Money } from '@exactmoney/core';
import { sql, type SQL } from 'drizzle-orm';
import {
  customType as mysqlType,
  type ConvertCustomConfig as MySqlConfig,
  type MySqlCustomColumnBuilder,
} from 'drizzle-orm/mysql-core';
import {
  customType as pgType,
  type ConvertCustomConfig as PgConfig,
  type PgCustomColumnBuilder,
} from 'drizzle-orm/pg-core';
import {
  customType as sqliteType,
  type ConvertCustomConfig as SQLiteConfig,
  type SQLiteCustomColumnBuilder,
} from 'drizzle-orm/sqlite-core';
import {
  decimalCodec,
  jsonCodec,
  nameAndOptions,
  type DecimalOptions,
  type JsonOptions,
  type Named,
  type Size,
  type Unsized,
} from './codecs.js';

type Values<T, Code extends string = string> = { data: Money<T, Code>; driverData: unknown };
type PgBuilder<Name extends string, T, Code extends string = string> = PgCustomColumnBuilder<
  PgConfig<Name, Values<T, Code>>
>;
type MySqlBuilder<Name extends string, T, Code extends string = string> = MySqlCustomColumnBuilder<
  MySqlConfig<Name, Values<T, Code>>
>;
type SQLiteBuilder<Name extends string, T, Code extends string = string> = SQLiteCustomColumnBuilder<
  SQLiteConfig<Name, Values<T, Code>>
>;

/**
 * MySQL may compare a DECIMAL with a string as floats, so that `IN` matches a neighbouring amount. A bare
 * literal is exact, and `text` is only a sign, digits and a point. The value of a placeholder goes to the
 * driver as it is, and the driver calls one of the two methods.
 */
function exactLiteral(text: string | null): SQL | null {
  return text === null
    ? null
    : Object.assign(sql.raw(text), { toSqlString: () => text, toString: () => text });
}

/**
 * A `JSONB` column for PostgreSQL that holds money in any currency, as JSON.
 *
 * @example
 * import { pgTable } from 'drizzle-orm/pg-core';
 * const orders = pgTable('orders', { total: pgMoneyJson({ money }) });
 * orders.total.getSQLType(); // 'jsonb'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function pgMoneyJson<T, Name extends string = ''>(
  ...args: Named<Name, JsonOptions<T>>
): PgBuilder<Name, T> {
  const [name, options] = nameAndOptions(args);
  return pgType<Values<T>>(jsonCodec('jsonb', options))<Name>(name, undefined);
}

/**
 * A `NUMERIC` column for PostgreSQL that holds one currency, in major units.
 * Without `precision` and `scale` it holds any amount.
 *
 * @example
 * import { pgTable } from 'drizzle-orm/pg-core';
 * const price = pgMoneyDecimal({ money, currency: USD, precision: 12, scale: 2 });
 * pgTable('products', { price }).price.getSQLType(); // 'numeric(12, 2)'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a write: `CURRENCY_MISMATCH`, `ROUNDING_REQUIRED`,
 * `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function pgMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & (Size | Unsized)>
): PgBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  return pgType<Values<T, Code>>(decimalCodec('numeric', options))<Name>(name, undefined);
}

/**
 * A `JSON` column for MySQL or MariaDB that holds money in any currency, as JSON.
 *
 * @example
 * import { mysqlTable } from 'drizzle-orm/mysql-core';
 * const orders = mysqlTable('orders', { total: mysqlMoneyJson({ money }) });
 * orders.total.getSQLType(); // 'json'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function mysqlMoneyJson<T, Name extends string = ''>(
  ...args: Named<Name, JsonOptions<T>>
): MySqlBuilder<Name, T> {
  const [name, options] = nameAndOptions(args);
  return mysqlType<Values<T>>(jsonCodec('json', options))<Name>(name, undefined);
}

/**
 * A `DECIMAL` column for MySQL or MariaDB that holds one currency, in major units.
 * `precision` and `scale` are required.
 *
 * @example
 * import { mysqlTable } from 'drizzle-orm/mysql-core';
 * const price = mysqlMoneyDecimal({ money, currency: USD, precision: 12, scale: 2 });
 * mysqlTable('products', { price }).price.getSQLType(); // 'decimal(12, 2)'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a write: `CURRENCY_MISMATCH`, `ROUNDING_REQUIRED`,
 * `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function mysqlMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & Size>
): MySqlBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  const codec = decimalCodec('decimal', options);
  return mysqlType<Values<T, Code>>({ ...codec, toDriver: (a) => exactLiteral(codec.toDriver(a)) })<Name>(
    name,
    undefined,
  );
}

/**
 * A `TEXT` column for SQLite that holds money in any currency, as JSON.
 *
 * @example
 * import { sqliteTable } from 'drizzle-orm/sqlite-core';
 * const orders = sqliteTable('orders', { total: sqliteMoneyJson({ money }) });
 * orders.total.getSQLType(); // 'text'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function sqliteMoneyJson<T, Name extends string = ''>(
  ...args: Named<Name, JsonOptions<T>>
): SQLiteBuilder<Name, T> {
  const [name, options] = nameAndOptions(args);
  return sqliteType<Values<T>>(jsonCodec('text', options))<Name>(name, undefined);
}

/**
 * A `TEXT` column for SQLite that holds one currency, in major units.
 * SQLite can test it for equality, but orders it as text.
 *
 * @example
 * import { sqliteTable } from 'drizzle-orm/sqlite-core';
 * const price = sqliteMoneyDecimal({ money, currency: USD, precision: 12, scale: 2 });
 * sqliteTable('products', { price }).price.getSQLType(); // 'text'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a write: `CURRENCY_MISMATCH`, `ROUNDING_REQUIRED`,
 * `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function sqliteMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & (Size | Unsized)>
): SQLiteBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  return sqliteType<Values<T, Code>>(decimalCodec('text', options))<Name>(name, undefined);
}
