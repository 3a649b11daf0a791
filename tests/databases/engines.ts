// Real engines behind real drivers, each with its default settings.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import Database from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';

/** The first SQL block under a heading of a page in docs/guides/, so that the tests run what the page shows. */
export function documentedSql(page, heading) {
  const text = readFileSync(new URL(`../../docs/guides/${page}`, import.meta.url), 'utf8');
  const [, section] = text.split(`# ${heading}\n`);
  if (!section) throw new Error(`docs/guides/${page} has no heading "${heading}"`);
  return /```sql\n(.*?)```/s.exec(section)[1];
}

const numbered = (sql, count = 0) => sql.replaceAll('?', () => `$${++count}`);
const postgres = (client, close) => ({
  client,
  query: async (sql, values) => (await client.query(numbered(sql), values)).rows,
  close,
});

async function openPglite() {
  const client = await PGlite.create();
  return postgres(client, () => client.close());
}

async function openPg() {
  const db = await PGlite.create();
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 });
  await server.start();
  const client = new pg.Client(`postgres://postgres@${server.getServerConn()}/postgres?sslmode=disable`);
  await client.connect();
  return postgres(client, async () => {
    await client.end();
    await server.stop();
    await db.close();
  });
}

async function openSqlite() {
  const client = new Database(':memory:');
  return {
    client,
    async query(sql, values = []) {
      const statement = client.prepare(sql);
      return sql.startsWith('SELECT') ? statement.all(values) : statement.run(values);
    },
    close: () => client.close(),
  };
}

const port = process.env.EXACTMONEY_MARIADB_PORT;

export async function openMariadb(settings = {}) {
  if (!port) throw new Error('EXACTMONEY_MARIADB_PORT is not set. Run the tests through .ci/with-mariadb.');
  const client = await mysql.createConnection({
    host: '127.0.0.1',
    port: Number(port),
    user: 'root',
    ...settings,
  });
  const database = `exactmoney_${randomUUID().replaceAll('-', '')}`;
  await client.query(`CREATE DATABASE ${database}`);
  await client.query(`USE ${database}`);
  return {
    client,
    query: async (sql, values) => (await client.execute(sql, values))[0],
    async close() {
      await client.query(`DROP DATABASE ${database}`);
      await client.end();
    },
  };
}

export const engines = [
  { name: 'PGlite', dialect: 'pg', schema: 'storage/postgresql.md', open: openPglite },
  { name: 'pg', dialect: 'pg', schema: 'storage/postgresql.md', open: openPg },
  { name: 'SQLite', dialect: 'sqlite', schema: 'storage/sqlite.md', open: openSqlite },
  {
    name: 'MariaDB',
    dialect: 'mysql',
    schema: 'storage/mysql.md',
    open: openMariadb,
    skip: !port && process.env.EXACTMONEY_CI !== '1',
  },
];

/** Inserts into `payments` with bound parameters. A column that a row lacks is NULL. */
export async function insert(db, rows) {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const marks = `(${names.map(() => '?').join()})`;
  for (let start = 0; start < rows.length; start += 1000) {
    const batch = rows.slice(start, start + 1000);
    await db.query(
      `INSERT INTO payments (${names.join()}) VALUES ${batch.map(() => marks).join()}`,
      batch.flatMap((row) => names.map((name) => row[name] ?? null)),
    );
  }
}
