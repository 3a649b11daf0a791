import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Table } from 'apache-arrow';
import { money, toDecimal } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';
import { fromDecimalColumn } from 'exactmoney/storage';
import { fromArrow, sumArrow, toArrow } from 'exactmoney/storage/arrow';
import { afterAll, expect, test } from 'vitest';
import { loadParquet, saveParquet, withDuckDb } from './engines.js';
import { roundTrip } from './round-trip.js';

const folder = mkdtempSync(join(tmpdir(), 'exactmoney-duckdb-'));
afterAll(() => rmSync(folder, { recursive: true }));
const text = (cell) => cell && toDecimal(money(cell));

test('DuckDB, bag and sumArrow agree on amounts that went through Parquet', async () => {
  const totals = await roundTrip({ batches: 10, batchSize: 3001 });
  expect(Object.keys(totals)).toEqual(['USD', 'EUR', 'JPY', 'KWD', 'ETH']);
});

// DuckDB holds these in 16, 32, 64 and 128 bits.
test.each([
  [4, 2, '99.99'],
  [9, 2, '9999999.99'],
  [18, 4, '99999999999999.9999'],
  [38, 2, `${'9'.repeat(36)}.99`],
  [38, 38, `0.${'9'.repeat(38)}`],
])('DECIMAL(%i, %i) goes to DuckDB and comes back', async (precision, scale, most) => {
  const given = [most, null, `-${most}`, '-0.01'];
  const [ours, theirs] = ['ours', 'theirs'].map((name) => join(folder, `${name}.parquet`));
  const amounts = given.map((each) => each && money(each, USD));
  saveParquet(ours, new Table({ amount: toArrow(amounts, { currency: USD, precision, scale }) }));
  await withDuckDb(async (query) => {
    const rows = await query('FROM read_parquet($1)', [ours]);
    expect(rows.map(({ amount }) => amount && text(fromDecimalColumn(amount, USD)))).toEqual(given);
    await query(
      `COPY (SELECT CAST(unnest([$1, NULL, $2, '-0.01']) AS DECIMAL(${precision}, ${scale})) AS amount) TO $3 (FORMAT parquet)`,
      [most, `-${most}`, theirs],
    );
  });
  const vector = loadParquet(theirs).getChild('amount');
  expect(Array.from(fromArrow(vector, USD), text)).toEqual(given);
  expect(text(sumArrow(vector, USD))).toBe('-0.01');
});

test('DuckDB divides in floats, rounds in a cast and fails past 128 bits, as the guide warns', async () => {
  await withDuckDb(async (query) => {
    expect(
      await query(
        'SELECT typeof(AVG(1.50)) AS mean, typeof(1.50 / 2.0) AS half, 1.995::DECIMAL(9, 2)::VARCHAR AS cast',
      ),
    ).toEqual([{ mean: 'DOUBLE', half: 'DOUBLE', cast: '2.00' }]);
    await expect(
      query(`SELECT SUM(a) FROM (SELECT repeat('9', 38)::DECIMAL(38, 0) AS a FROM range(3))`),
    ).rejects.toThrow(/overflow/i);
  });
});
