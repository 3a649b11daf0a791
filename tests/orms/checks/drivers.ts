import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createClient } from '@libsql/client';
import { toSnapshot } from 'exactmoney/bigint';
import { fromColumns, fromJson, toJson } from 'exactmoney/storage';
import postgres from 'postgres';
import { large, WEI } from './amounts.js';
import { mendStrings, query, url } from './database.js';

await test('postgres.js stores a snapshot as an object, and text as a string that the guide mends', async (t) => {
  const sql = postgres(url, { max: 1 });
  t.after(() => sql.end());
  await sql`INSERT INTO payments (id, detail) VALUES (11, ${sql.json(toSnapshot(large))}), (12, ${toJson(large)})`;
  const amounts = () => query(`SELECT detail->>'amount' FROM payments WHERE id > 10 ORDER BY id`);
  assert.deepEqual(await amounts(), [[WEI], [null]]);
  const rows = await sql`SELECT detail FROM payments WHERE id > 10`;
  assert.deepEqual(
    rows.map((row) => fromJson(row.detail).amount),
    [WEI, WEI],
  );
  await query(mendStrings);
  assert.deepEqual(await amounts(), [[WEI], [WEI]]);
});

await test('@libsql/client needs intMode for an INTEGER past 2^53', async () => {
  const select = `SELECT 9007199254740993 AS amount, 'USD' AS currency, 2 AS exponent, 2 AS scale`;
  await assert.rejects(createClient({ url: ':memory:' }).execute(select), RangeError);
  const { rows } = await createClient({ url: ':memory:', intMode: 'bigint' }).execute(select);
  assert.equal(fromColumns(rows[0]).amount, '9007199254740993');
});
