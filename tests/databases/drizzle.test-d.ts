import { eq } from 'drizzle-orm';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { money, type Money } from 'exactmoney/bigint';
import { EUR, USD } from 'exactmoney/currencies';
import * as columns from 'exactmoney/storage/drizzle';
import { expectTypeOf } from 'vitest';

type Row = { price: Money<bigint, 'USD'>; cost: Money<bigint> | null };
const options = { money, currency: USD, precision: 12, scale: 2 };

const pg = pgTable('t', {
  price: columns.pgMoneyDecimal(options).notNull(),
  cost: columns.pgMoneyJson('c', { money }),
});
const mysql = mysqlTable('t', {
  price: columns.mysqlMoneyDecimal('p', options).notNull(),
  cost: columns.mysqlMoneyJson({ money }),
});
const sqlite = sqliteTable('t', {
  price: columns.sqliteMoneyDecimal({ money, currency: USD }).notNull(),
  cost: columns.sqliteMoneyJson({ money }),
});
expectTypeOf(pg.$inferSelect).toEqualTypeOf<Row>();
expectTypeOf(mysql.$inferSelect).toEqualTypeOf<Row>();
expectTypeOf(sqlite.$inferSelect).toEqualTypeOf<Row>();

eq(pg.price, money('1', USD));
eq(pg.cost, money('1', EUR));
// @ts-expect-error another currency
eq(pg.price, money('1', EUR));
// @ts-expect-error MySQL needs a size
columns.mysqlMoneyDecimal({ money, currency: USD });
// @ts-expect-error a precision needs its scale
columns.pgMoneyDecimal({ money, currency: USD, precision: 12 });

const defaulted = pgTable('t', { price: columns.pgMoneyDecimal(options).notNull().default(money('1', USD)) });
expectTypeOf(defaulted.$inferInsert).toEqualTypeOf<{ price?: Money<bigint, 'USD'> | undefined }>();
// @ts-expect-error a default in another currency
columns.pgMoneyDecimal(options).default(money('1', EUR));
