import { calculator } from '@exactmoney/calculator-bigint';
import { createMoney } from '@exactmoney/core';
import { toDecimal } from '@exactmoney/format';
import { fromDecimalColumn } from '@exactmoney/snapshot';
import {
  mysqlMoneyDecimal,
  mysqlMoneyJson,
  pgMoneyDecimal,
  pgMoneyJson,
  sqliteMoneyDecimal,
  sqliteMoneyJson,
} from '@exactmoney/snapshot/drizzle';
import { createClient } from '@libsql/client';
import { between, eq, getTableColumns, inArray, isNull, relations, sql } from 'drizzle-orm';
import { drizzle as libsql } from 'drizzle-orm/libsql';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle as mysql2 } from 'drizzle-orm/mysql2';
import { drizzle as pg } from 'drizzle-orm/node-postgres';
import { integer as pgInteger, pgTable } from 'drizzle-orm/pg-core';
import { drizzle as pglite } from 'drizzle-orm/pglite';
import { integer as sqliteInteger, sqliteTable } from 'drizzle-orm/sqlite-core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { cases, error, JPY, USD } from './cases.js';
import { engines } from './engines.js';

const money = createMoney(calculator);
const DRIVERS = { PGlite: pglite, pg, SQLite: libsql, MariaDB: mysql2 };
const DIALECTS = {
  pg: [pgTable, pgInteger, pgMoneyJson, pgMoneyDecimal],
  mysql: [mysqlTable, int, mysqlMoneyJson, mysqlMoneyDecimal],
  sqlite: [sqliteTable, sqliteInteger, sqliteMoneyJson, sqliteMoneyDecimal],
};

// Drizzle reaches libsql through its client package.
function openLibsql() {
  const client = createClient({ url: ':memory:' });
  return { client, query: (text) => client.execute(text), close: () => client.close() };
}

for (const { name, dialect, open, skip } of engines) {
  describe.skipIf(skip)(name, () => {
    const [table, integer, json, decimalColumn] = DIALECTS[dialect];
    const tableFor = (factory, currency) =>
      table('items', {
        id: integer(),
        cost: json('cost_json', { money: factory }),
        price: decimalColumn({ money: factory, currency, precision: 38, scale: 18 }),
      });
    const items = tableFor(money, USD);
    const links = relations(items, ({ one }) => ({
      same: one(items, { fields: [items.id], references: [items.id] }),
    }));
    const big = money('90071992547409.93', USD);

    let engine, db;
    beforeAll(async () => {
      engine = await (dialect === 'sqlite' ? openLibsql() : open());
      const columns = Object.values(getTableColumns(items)).map(
        (each) => `${each.name} ${each.getSQLType()}`,
      );
      await engine.query(`CREATE TABLE items (${columns.join()})`);
      db = DRIVERS[name](engine.client, { schema: { items, links }, mode: 'default' });
    });
    beforeEach(() => engine.query('DELETE FROM items'));
    afterAll(() => engine?.close());

    test.each(cases)('$name', async ({ snapshot, decimal, refused, pairs }) => {
      for (const [id, [writer, reader]] of pairs.entries()) {
        const a = writer(snapshot);
        const [to, from] = [writer, reader].map((factory) => tableFor(factory, snapshot.currency));
        if (refused)
          await expect(async () => db.insert(to).values({ id, price: a })).rejects.toThrow(error(refused));
        await db.insert(to).values({ id, cost: a, price: refused ? null : a });
        const rows = await db.select().from(from).where(eq(from.id, id));
        expect(rows).toHaveLength(1);
        expect(rows[0].cost).toStrictEqual(reader(snapshot));
        expect(rows[0].price && toDecimal(rows[0].price)).toBe(decimal ?? null);
      }
    });

    test('where finds an amount to its last digit, and NULL', async () => {
      const near = money('90071992547409.94', USD);
      await db
        .insert(items)
        .values([{ id: 1, cost: big, price: big }, { id: 2, cost: near, price: near }, { id: 3 }]);
      const ids = async (where) => (await db.select().from(items).where(where)).map(({ id }) => id);
      const padded = money({ amount: '900719925474099300', currency: USD, scale: 4 });
      expect(await ids(eq(items.price, padded))).toEqual([1]);
      expect(await ids(inArray(items.price, [near, money('1', USD)]))).toEqual([2]);
      expect(await ids(eq(items.cost, near))).toEqual([2]);
      expect(await ids(isNull(items.cost))).toEqual([3]);
    });

    test('where tells apart amounts that are one float', async () => {
      const [a, b, c] = ['1', '2', '3'].map((last) => money(`1.00000000000000000${last}`, USD));
      await db.insert(items).values([
        { id: 1, price: a },
        { id: 2, price: b },
      ]);
      for (const where of [eq(items.price, b), inArray(items.price, [b, c]), between(items.price, b, c)]) {
        expect(await db.select({ id: items.id }).from(items).where(where)).toEqual([{ id: 2 }]);
      }
    });

    test('a placeholder takes money or null', async () => {
      const a = sql.placeholder('a');
      const statement = db
        .insert(items)
        .values({ id: sql.placeholder('id'), cost: a, price: a })
        .prepare('add');
      await statement.execute({ id: 1, a: big });
      await statement.execute({ id: 2, a: null });
      expect(await db.select().from(items).orderBy(items.id)).toEqual([
        { id: 1, cost: big, price: big },
        { id: 2, cost: null, price: null },
      ]);
    });

    test("JSON's own null is read as null", async () => {
      await engine.query(`INSERT INTO items (id, cost_json) VALUES (1, 'null')`);
      expect(await db.select().from(items)).toEqual([{ id: 1, cost: null, price: null }]);
    });

    test.each([
      ['another currency', { price: money('1', JPY) }, 'CURRENCY_MISMATCH'],
      ['another exponent', { price: money('1', { ...USD, exponent: 3 }) }, 'CURRENCY_MISMATCH'],
      ['a number', { price: 19.99 }, 'INVALID_ARGUMENT'],
      ['a snapshot', { cost: big.toJSON() }, 'INVALID_ARGUMENT'],
    ])('%s is refused, and nothing is written', async (_, values, code) => {
      await expect(async () => db.insert(items).values(values)).rejects.toThrow(error(code));
      expect(await db.select().from(items)).toEqual([]);
    });

    test('a relational query is exact at its top level', async () => {
      await db.insert(items).values({ id: 1, cost: big, price: big });
      expect(await db.query.items.findMany()).toEqual([{ id: 1, cost: big, price: big }]);
    });

    // Drizzle's `with` needs LATERAL or correlated derived tables, and MariaDB has neither.
    if (dialect !== 'mysql') {
      test('under `with`, an amount is exact or refused with its cure', async () => {
        const row = { id: 1, cost: big, price: big };
        await db.insert(items).values(row);
        const nested = async (same) => (await db.query.items.findFirst({ with: { same } })).same;
        if (dialect === 'sqlite') expect(await nested(true)).toEqual(row);
        else
          await expect(nested(true)).rejects.toThrow(
            error('INVALID_SNAPSHOT', /cast it to text in `extras`/),
          );
        const extras = ({ price }) => ({
          price: sql`cast(${price} as text)`.as('price'),
        });
        const cured = await nested({ columns: { price: false }, extras });
        expect({ ...cured, price: money(fromDecimalColumn(cured.price, USD)) }).toEqual(row);
      });
    }
  });
}

test.each([
  [mysqlMoneyDecimal, {}, /precision/],
  [mysqlMoneyDecimal, { precision: 66, scale: 2 }, /precision.*65/],
  [mysqlMoneyDecimal, { precision: 65, scale: 31 }, /scale.*30/],
  [pgMoneyDecimal, { precision: 12 }, /scale/],
  [pgMoneyDecimal, { scale: 2 }, /precision/],
  [pgMoneyDecimal, { money: undefined }, /money/],
  [sqliteMoneyDecimal, { rounding: 'halfEven' }, /rounding/],
  [pgMoneyJson, {}, /currency/],
])('a bad declaration is refused at once: %# %o', (column, options, message) => {
  expect(() => column({ money, currency: USD, ...options })).toThrow(error('INVALID_ARGUMENT', message));
});

// tests/drizzle-versions runs defaults through drizzle-kit.
describe.each(Object.keys(DIALECTS))('a default in %s', (dialect) => {
  const [table, , json, decimal] = DIALECTS[dialect];
  const price = () => decimal({ money, currency: USD, precision: 4, scale: 2 });

  test.each([
    ['in another currency', money('1', JPY), 'CURRENCY_MISMATCH'],
    ['too fine', money('1.005', USD), 'ROUNDING_REQUIRED'],
    ['too large', money('100', USD), 'OVERFLOW'],
    ['a number', 1.5, 'INVALID_ARGUMENT'],
  ])('is refused at once when %s', (_, value, code) => {
    expect(() => price().notNull().default(value)).toThrow(error(code));
  });

  test('of a JSON column must be money', () => {
    expect(() => json({ money }).default('1.50')).toThrow(error('INVALID_ARGUMENT'));
  });

  test.each([null, sql`0`])('may be null or SQL: %#', (value) => {
    expect(table('t', { price: price().default(value) }).price.default).toBe(value);
  });
});
