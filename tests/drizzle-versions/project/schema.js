import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { money } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';
import * as columns from 'exactmoney/storage/drizzle';

const odd = { code: `it's \\' "€😀" ?;\n--> statement-breakpoint $& $1`, base: 10, exponent: 2 };
const price = money('-90071992547409.93', USD);

export const defaults = { price, cost: money('7.125', USD), odd: money('1.50', odd) };
export const lists = { prices: [price, money('0.10', USD)], costs: [defaults.cost, defaults.odd] };

const decimal = (column) => column({ money, currency: USD, precision: 38, scale: 2 });
const shared = (core, decimalColumn, json) => ({
  id: (core.integer ?? core.int)(),
  price: decimal(decimalColumn).notNull().default(defaults.price),
  cost: json({ money }).default(defaults.cost).notNull(),
  odd: json({ money }).default(defaults.odd),
});

export const postgresqlItems = pg.pgTable('items', {
  ...shared(pg, columns.pgMoneyDecimal, columns.pgMoneyJson),
  prices: decimal(columns.pgMoneyDecimal).array().default(lists.prices),
  costs: columns.pgMoneyJson({ money }).array().default(lists.costs),
});
export const mysqlItems = mysql.mysqlTable(
  'items',
  shared(mysql, columns.mysqlMoneyDecimal, columns.mysqlMoneyJson),
);
export const sqliteItems = sqlite.sqliteTable(
  'items',
  shared(sqlite, columns.sqliteMoneyDecimal, columns.sqliteMoneyJson),
);
