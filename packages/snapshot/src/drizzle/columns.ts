import type { Money } from '@exactmoney/core';
import { sql, type SQL } from 'drizzle-orm';
import { customType as mysqlType, type MySqlCustomColumnBuilder } from 'drizzle-orm/mysql-core';
import { customType as pgType, type PgCustomColumnBuilder } from 'drizzle-orm/pg-core';
import { customType as sqliteType, type SQLiteCustomColumnBuilder } from 'drizzle-orm/sqlite-core';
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
import { mysqlJson, orArray, pgJson, sqliteText, withDefaults } from './defaults.js';
import { asJsonb, withNullElements } from './postgres.js';

type Values<T, Code extends string = string> = { data: Money<T, Code>; driverData: unknown };
/**
 * What Drizzle 0.45 knows of a custom column, which includes all that 1.0 asks for. Drizzle's own
 * `ConvertCustomConfig` takes different parameters in the two.
 */
type Config<Name extends string, ColumnType extends string, Data> = {
  name: Name;
  dataType: 'custom';
  columnType: ColumnType;
  data: Data;
  driverParam: unknown;
  enumValues: undefined;
};
type PgBuilder<Name extends string, T, Code extends string = string> = PgCustomColumnBuilder<
  Config<Name, 'PgCustomColumn', Money<T, Code>>
>;
type MySqlBuilder<Name extends string, T, Code extends string = string> = MySqlCustomColumnBuilder<
  Config<Name, 'MySqlCustomColumn', Money<T, Code>>
>;
type SQLiteBuilder<Name extends string, T, Code extends string = string> = SQLiteCustomColumnBuilder<
  Config<Name, 'SQLiteCustomColumn', Money<T, Code>>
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

// A relational query passes nested rows through JSON, where a decimal would become a float. Drizzle 1.0
// lets a column select itself as text there; 0.45 ignores `forJsonSelect`.
const pgAsText = (column: SQL, _: unknown, dimensions = 0): SQL =>
  sql`${column}::text${sql.raw('[]'.repeat(dimensions))}`;
const mysqlAsText = (column: SQL): SQL => sql`cast(${column} as char)`;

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
  const codec = jsonCodec('jsonb', options);
  return withDefaults(
    pgType<Values<T>>(asJsonb(withNullElements(codec)))<Name>(name, undefined),
    orArray('jsonb', (a) => pgJson(codec.write(a))),
  );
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
 * @throws `INVALID_ARGUMENT` for bad options. From a write or a default: `CURRENCY_MISMATCH`,
 * `ROUNDING_REQUIRED`, `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function pgMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & (Size | Unsized)>
): PgBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  // Drizzle 1.0 parses an array from the driver only when `codec` names the type.
  const codec = {
    ...withNullElements(decimalCodec('numeric', options)),
    codec: 'numeric',
    forJsonSelect: pgAsText,
  };
  return withDefaults(
    pgType<Values<T, Code>>(codec)<Name>(name, undefined),
    orArray('numeric', (a) => `'${codec.write(a)}'`),
  );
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
  const codec = jsonCodec('json', options);
  return withDefaults(mysqlType<Values<T>>(codec)<Name>(name, undefined), (a) => mysqlJson(codec.write(a)));
}

/**
 * A `DECIMAL` column for MySQL or MariaDB that holds one currency, in major units.
 * `precision` and `scale` are required.
 *
 * @example
 * import { mysqlTable } from 'drizzle-orm/mysql-core';
 * const price = mysqlMoneyDecimal({
 *   money,
 *   currency: USD,
 *   precision: 12,
 *   scale: 2,
 * });
 * mysqlTable('products', { price }).price.getSQLType(); // 'decimal(12, 2)'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a write or a default: `CURRENCY_MISMATCH`,
 * `ROUNDING_REQUIRED`, `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function mysqlMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & Size>
): MySqlBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  const codec = decimalCodec('decimal', options);
  const exact = {
    ...codec,
    toDriver: (a: Money<T, Code>) => exactLiteral(codec.toDriver(a)),
    forJsonSelect: mysqlAsText,
  };
  return withDefaults(mysqlType<Values<T, Code>>(exact)<Name>(name, undefined), codec.write);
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
  const codec = jsonCodec('text', options);
  return withDefaults(sqliteType<Values<T>>(codec)<Name>(name, undefined), (a) => sqliteText(codec.write(a)));
}

/**
 * A `TEXT` column for SQLite that holds one currency, in major units.
 * SQLite can test it for equality, but orders it as text.
 *
 * @example
 * import { sqliteTable } from 'drizzle-orm/sqlite-core';
 * const price = sqliteMoneyDecimal({
 *   money,
 *   currency: USD,
 *   precision: 12,
 *   scale: 2,
 * });
 * sqliteTable('products', { price }).price.getSQLType(); // 'text'
 *
 * @throws `INVALID_ARGUMENT` for bad options. From a write or a default: `CURRENCY_MISMATCH`,
 * `ROUNDING_REQUIRED`, `OVERFLOW`. From a select: `INVALID_SNAPSHOT`, `OVERFLOW`.
 */
export function sqliteMoneyDecimal<T, Code extends string, Name extends string = ''>(
  ...args: Named<Name, DecimalOptions<T, Code> & (Size | Unsized)>
): SQLiteBuilder<Name, T, Code> {
  const [name, options] = nameAndOptions(args);
  const codec = decimalCodec('text', options);
  return withDefaults(sqliteType<Values<T, Code>>(codec)<Name>(name, undefined), (a) =>
    sqliteText(codec.write(a)),
  );
}
