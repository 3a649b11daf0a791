// What each PostgreSQL driver really stores, seen through SQL that goes past Drizzle. It runs on Node and on Bun.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { money } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';
import { toJson } from 'exactmoney/storage';
import { pgMoneyDecimal, pgMoneyJson } from 'exactmoney/storage/drizzle';
import pg from 'pg';
import postgres from 'postgres';
import postgres3 from 'postgres3';
import { defaults } from './schema.js';

const orm = await import('drizzle-orm');
const { eq, inArray, sql } = orm;
const isOne = 'defineRelations' in orm;

const products = pgTable('products', {
  id: integer().primaryKey(),
  cost: pgMoneyJson('supplier_cost', { money }),
  costs: pgMoneyJson('past_costs', { money }).array(),
  price: pgMoneyDecimal({ money, currency: USD }),
  prices: pgMoneyDecimal({ money, currency: USD }).array(),
});
const relations = orm.defineRelations?.({ products }, (r) => ({
  products: { same: r.one.products({ from: r.products.id, to: r.products.id }) },
}));

const { price: big, odd } = defaults;
const [ten, fine, twelve] = ['10.00', '10.125', '12.00'].map((text) => money(text, USD));
const json = (value) => JSON.parse(JSON.stringify(value));
const same = (actual, expected) => assert.deepEqual(json(actual), json(expected));
const mend = /```sql\n(.*?)```/s.exec(readFileSync('drizzle.md', 'utf8'))[1];

const engine = await PGlite.create();
const query = async (text, values) => (await engine.query(text, values, { rowMode: 'array' })).rows.flat();
const amounts = () => query(`SELECT supplier_cost->>'amount' FROM products ORDER BY id`);
const listed = () => query(`SELECT each->>'amount' FROM products, unnest(past_costs) each`);
await query(`CREATE TABLE products (id integer PRIMARY KEY, supplier_cost jsonb, past_costs jsonb[],
  price numeric, prices numeric[])`);

const checks = {
  async 'insert, update and upsert store objects'(db) {
    await db.insert(products).values([{ id: 1, cost: big }, { id: 2, cost: odd }, { id: 3 }, { id: 4 }]);
    await db.update(products).set({ cost: fine }).where(eq(products.id, 3));
    await db
      .insert(products)
      .values({ id: 4 })
      .onConflictDoUpdate({ target: products.id, set: { cost: twelve } });
    same(await amounts(), ['-9007199254740993', '150', '10125', '1200']);
    const found = (where) => db.select({ cost: products.cost }).from(products).where(where);
    same(await found(eq(products.cost, odd)), [{ cost: odd }]);
    same(await found(inArray(products.cost, [big, ten])), [{ cost: big }]);
  },

  async "the guide's cast stores and finds an object"(db) {
    const cast = (cost) => sql`${toJson(cost)}::text::jsonb`;
    await db.insert(products).values([{ id: 1, cost: cast(odd) }, { id: 2 }]);
    await db
      .update(products)
      .set({ cost: cast(fine) })
      .where(eq(products.id, 2));
    same(await amounts(), ['150', '10125']);
    same(
      await db
        .select({ id: products.id })
        .from(products)
        .where(eq(products.cost, cast(odd))),
      [{ id: 1 }],
    );
  },

  async 'a placeholder stores an object, or NULL'(db, name) {
    const values = { id: sql.placeholder('id'), cost: sql.placeholder('cost') };
    const add = db.insert(products).values(values).prepare(`add ${name}`);
    await add.execute({ id: 1, cost: big });
    await add.execute({ id: 2, cost: null });
    same(await amounts(), ['-9007199254740993', null]);
    same(await query('SELECT id FROM products WHERE supplier_cost IS NULL'), [2]);
  },

  async 'an array stores objects'(db) {
    await db.insert(products).values({ id: 1, costs: [big, odd] });
    same(await listed(), ['-9007199254740993', '150']);
    same(await db.select({ costs: products.costs }).from(products), [{ costs: [big, odd] }]);
  },

  async 'an array of decimals keeps a null'(db) {
    const prices = [null, big, null];
    await db.insert(products).values({ id: 1, prices });
    same(await query('SELECT prices::text FROM products'), ['{NULL,-90071992547409.93,NULL}']);
    same(await db.select({ prices: products.prices }).from(products), [{ prices }]);
    if (isOne) same((await db.query.products.findFirst({ with: { same: true } })).same.prices, prices);
  },

  async 'an array of JSON keeps a null'(db) {
    const costs = [null, big, null];
    await db.insert(products).values({ id: 1, costs });
    same(await query('SELECT each IS NULL FROM products, unnest(past_costs) each'), [true, false, true]);
    same(await db.select({ costs: products.costs }).from(products), [{ costs }]);
    if (isOne) same((await db.query.products.findFirst({ with: { same: true } })).same.costs, costs);
  },

  async 'stored strings open, and the guide mends them'(db) {
    await query(
      `INSERT INTO products (id, supplier_cost, past_costs) VALUES
        (1, to_jsonb($1::text), ARRAY[to_jsonb($1::text), $2::text::jsonb, to_jsonb($2::text)]),
        (2, $2::text::jsonb, '{}'), (3, NULL, NULL)`,
      [JSON.stringify(odd), JSON.stringify(big)],
    );
    const rows = [
      { id: 1, cost: odd, costs: [odd, big, big], price: null, prices: null },
      { id: 2, cost: big, costs: [], price: null, prices: null },
      { id: 3, cost: null, costs: null, price: null, prices: null },
    ];
    same(await amounts(), [null, '-9007199254740993', null]);
    // Twice, as mending again must change nothing.
    for (let round = 0; round < 3; round++) {
      if (round) await engine.exec(mend);
      same(await db.select().from(products).orderBy(products.id), rows);
      if (!isOne) continue;
      const nested = await db.query.products.findMany({ with: { same: true }, orderBy: { id: 'asc' } });
      same(
        nested.map((row) => row.same),
        rows,
      );
    }
    same(await amounts(), ['150', '-9007199254740993', null]);
    same(await listed(), ['150', '-9007199254740993', '-9007199254740993']);
  },

  async 'the later of two writers stores its whole amount'(db) {
    await db.insert(products).values({ id: 1, cost: ten, price: ten });
    const [[first], [second]] = [await db.select().from(products), await db.select().from(products)];
    await db.update(products).set({ ...first, cost: fine, price: fine });
    await db.update(products).set({ ...second, cost: twelve, price: twelve });
    same(await db.select().from(products), [{ ...second, cost: twelve, price: twelve }]);
  },
};

const viaClient = (entry, connect) => async (url) => {
  const client = await connect(url);
  const { drizzle } = await import(`drizzle-orm/${entry}`);
  return [drizzle({ client, relations }), () => client.end?.()];
};
const pool = (url) => new pg.Pool({ connectionString: url, max: 1 });

async function viaProxy(url) {
  // A proxy's server is its user's. This one hands on a NUMERIC[] as text, where pg would make floats.
  const getTypeParser = (type) =>
    type === 1231 ? pg.types.getTypeParser(1009) : pg.types.getTypeParser(type);
  const client = pool(url);
  const { drizzle } = await import('drizzle-orm/pg-proxy');
  const send = (text, values, method) =>
    client.query({
      text,
      values: json(values),
      types: { getTypeParser },
      rowMode: method === 'all' && 'array',
    });
  return [drizzle(send, { relations }), () => client.end()];
}

const drivers = process.versions.bun
  ? {
      'Bun SQL': viaClient('bun-sql', (url) => new globalThis.Bun.SQL(url, { max: 1 })),
      'postgres.js 4 on Bun': viaClient('postgres-js', (url) => postgres(url, { max: 1 })),
    }
  : {
      PGlite: viaClient('pglite', () => engine),
      pg: viaClient('node-postgres', pool),
      'postgres.js 3': viaClient('postgres-js', (url) => postgres3(url, { max: 1 })),
      'postgres.js 4': viaClient('postgres-js', (url) => postgres(url, { max: 1 })),
      proxy: viaProxy,
    };

// The limits that the guide states. Each must still fail, so that the guide is told when one goes.
const limits = [
  'postgres.js 3: an array of JSON keeps a null',
  ...(isOne
    ? []
    : [
        'Bun SQL: insert, update and upsert store objects',
        'Bun SQL: a placeholder stores an object, or NULL',
      ]),
];

let failed = false;
for (const [name, open] of Object.entries(drivers)) {
  const server = new PGLiteSocketServer({ db: engine, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  const [db, close] = await open(`postgres://postgres@${server.getServerConn()}/postgres`);
  for (const [title, check] of Object.entries(checks)) {
    await query('DELETE FROM products');
    const label = `${name}: ${title}`;
    const error = await check(db, name).catch((thrown) => thrown);
    if (Boolean(error) === limits.includes(label)) console.log(error ? 'known limit:' : 'ok:', label);
    else {
      failed = true;
      console.log('FAILED:', label, error ?? 'is no longer a limit');
    }
  }
  await close();
  await server.stop();
  await query('DEALLOCATE ALL');
}
await engine.close();
process.exit(failed ? 1 : 0);
