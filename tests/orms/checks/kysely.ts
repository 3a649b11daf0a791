import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { load, save } from '../.cache/kysely.js';
import { fine, large, negative, oldPenny, plain, WEI } from './amounts.js';
import { query, url } from './database.js';
import { twoWriters } from './writers.js';

await test('Kysely', async (t) => {
  const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }) });
  t.after(() => db.destroy());
  for (const [price, detail] of [
    [oldPenny, fine],
    [negative, null],
    [fine, oldPenny],
    [large, large],
  ]) {
    await save(db, 1, price, detail);
    assert.deepEqual(plain(await load(db, 1)), plain({ price, detail }));
  }
  assert.deepEqual(await query(`SELECT price_amount::text, detail->>'amount' FROM payments WHERE id = 1`), [
    [WEI, WEI],
  ]);

  await twoWriters(t, 'save', {
    open: () => load(db, 1),
    write: (_, a) => save(db, 1, a, a),
    read: async () => Object.values(await load(db, 1)),
  });
});
