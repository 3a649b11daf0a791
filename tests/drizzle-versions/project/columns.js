// Applies the migration that drizzle-kit writes to a real database, and reads the rows back.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { createClient } from '@libsql/client';
import mysql from 'mysql2/promise';
import { defaults, lists, mysqlItems, postgresqlItems, sqliteItems } from './schema.js';

// Only 1.0 has `defineRelations`.
const orm = await import('drizzle-orm');
const port = Number(process.env.EXACTMONEY_MARIADB_PORT);

async function openMariadb() {
  assert(port, 'Run this through .ci/with-mariadb.');
  const client = await mysql.createConnection({ host: '127.0.0.1', port, user: 'root' });
  const database = `exactmoney_${randomUUID().replaceAll('-', '')}`;
  await client.query(`CREATE DATABASE ${database}`);
  await client.query(`USE ${database}`);
  return client;
}

const json = (value) => JSON.parse(JSON.stringify(value));
const generate = (dialect) =>
  execFileSync(
    'node_modules/.bin/drizzle-kit',
    ['generate', '--dialect', dialect, '--schema', 'schema.js', '--out', dialect],
    { encoding: 'utf8' },
  );

for (const { dialect, items, driver, open } of [
  { dialect: 'postgresql', items: postgresqlItems, driver: 'pglite', open: () => PGlite.create() },
  {
    dialect: 'sqlite',
    items: sqliteItems,
    driver: 'libsql',
    open: async () => createClient({ url: ':memory:' }),
  },
  { dialect: 'mysql', items: mysqlItems, driver: 'mysql2', open: openMariadb },
]) {
  await test(dialect, async (t) => {
    const values = { ...defaults, ...(dialect === 'postgresql' && lists) };
    const relations = orm.defineRelations?.({ items }, (r) => ({
      items: { same: r.one.items({ from: r.items.id, to: r.items.id }) },
    }));
    const client = await open();
    t.after(() => (client.end ? client.end() : client.close()));
    const { drizzle } = await import(`drizzle-orm/${driver}`);
    const { migrate } = await import(`drizzle-orm/${driver}/migrator`);
    const db = drizzle({ client, relations });

    generate(dialect);
    await migrate(db, { migrationsFolder: dialect });
    // The first row is plain SQL, because on SQLite Drizzle fills in a default itself.
    await (db.run ?? db.execute).call(db, orm.sql`insert into items (id) values (1)`);
    await db.insert(items).values([{ id: 2 }, { id: 3, ...values }]);
    const rows = json([1, 2, 3].map((id) => ({ id, ...values })));
    assert.deepEqual(json(await db.select().from(items).orderBy(items.id)), rows);
    const same = orm.and(orm.eq(items.price, values.price), orm.eq(items.odd, values.odd));
    assert.equal(await db.$count(items, same), 3);

    if (!relations) return;
    const nested = db.query.items.findMany({ with: { same: true }, orderBy: { id: 'asc' } });
    // MariaDB lacks the LATERAL join that Drizzle writes for MySQL.
    if (dialect === 'mysql') assert.match(nested.toSQL().sql, /cast\([^()]*`price` as char\)/);
    else assert.deepEqual(json((await nested).map((row) => row.same)), rows);
  });
}
