// PostgreSQL on a local port, for the real drivers.
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

const db = await PGlite.create();
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
await server.start();
after(async () => {
  await server.stop();
  await db.close();
});

export const url = `postgres://postgres@${server.getServerConn()}/postgres`;

/** Runs SQL past the ORM, to see what is really stored. */
export const query = async (sql) => (await db.query(sql, [], { rowMode: 'array' })).rows;

const page = readFileSync(new URL('../../../docs/guides/storage/postgresql.md', import.meta.url), 'utf8');
export const [createPayments, mendStrings] = [...page.matchAll(/```sql\n(.*?)```/gs)].map(([, sql]) => sql);
await query(createPayments);
