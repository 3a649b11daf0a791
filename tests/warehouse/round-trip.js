// Seeded amounts go through Arrow into Parquet, in batches, and everything that adds them must agree.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Table } from 'apache-arrow';
import { bag, money, toDecimal } from 'exactmoney/bigint';
import { ETH, EUR, JPY, KWD, USD } from 'exactmoney/currencies';
import { fromDecimalColumn } from 'exactmoney/storage';
import { fromArrow, sumArrow, toArrow } from 'exactmoney/storage/arrow';
import { loadParquet, saveParquet, withDuckDb } from './engines.js';

/** The files of one table share one type, so each currency is written at the widest scale. */
const COLUMN = { precision: 38, scale: 18 };
const KINDS = [
  { currency: USD, scale: 2, digits: 9 },
  { currency: EUR, scale: 4, digits: 15 },
  { currency: JPY, scale: 0, digits: 12 },
  { currency: KWD, scale: 3, digits: 9 },
  { currency: ETH, scale: 18, digits: 30 },
];
const WIDEST = 10n ** 38n - 1n;

let seed;
const random = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;

function randomInteger(digits) {
  let value = 0n;
  for (let left = digits; left > 0; left -= 9) {
    const bound = 10 ** Math.min(left, 9);
    value = value * BigInt(bound) + BigInt(random(bound));
  }
  return random(3) ? value : -value;
}

function randomBatch({ currency, digits }, size) {
  const batch = Array.from({ length: size }, () => (random(20) ? randomInteger(digits) : null));
  // DuckDB's own total must stay within 128 bits, so an amount of 38 digits is followed by nearly its opposite.
  for (let row = 0; currency === ETH && row + 1 < size; row += 100) {
    batch[row] = WIDEST - BigInt(row && random(1e9)) * 10n ** 28n;
    batch[row + 1] = BigInt(row && random(1e9)) - batch[row];
  }
  return batch;
}

const byCode = (amounts) => Object.fromEntries(amounts.map((a) => [a.currency.code, toDecimal(a)]));
const addTo = (totals, a) => bag([...totals, a]);
/** As stored money reads back: with no padding zeros. */
const trimmed = (a) => money(toDecimal(a), a.currency);

/** Gives the totals, by currency, once they have been found equal. */
export async function roundTrip({ batches, batchSize }) {
  seed = 4217;
  const folder = mkdtempSync(join(tmpdir(), 'exactmoney-warehouse-'));
  try {
    let bagged = [];
    let summed = [];
    let nulls = 0;
    const plain = KINDS.map(() => 0n);
    for (let batch = 0; batch < batches; batch++) {
      const index = batch % KINDS.length;
      const { currency, scale } = KINDS[index];
      const integers = randomBatch(KINDS[index], batchSize);
      for (const integer of integers) plain[index] += integer ?? 0n;
      const amounts = integers.map((amount) => (amount === null ? null : money({ amount, currency, scale })));
      const present = amounts.filter(Boolean);
      nulls += batchSize - present.length;
      bagged = bag([...bagged, ...present]);

      const partition = join(folder, `currency=${currency.code}`);
      const file = join(partition, `${batch}.parquet`);
      mkdirSync(partition, { recursive: true });
      saveParquet(file, new Table({ amount: toArrow(amounts, { currency, ...COLUMN }) }));
      summed = addTo(summed, money(sumArrow(loadParquet(file).getChild('amount'), currency)));
    }

    const rows = await withDuckDb((query) =>
      query(
        `SELECT currency, SUM(amount) AS total, COUNT(*) AS size, COUNT(amount) AS present, ANY_VALUE(typeof(amount)) AS type
         FROM read_parquet($1, hive_partitioning = true) GROUP BY currency`,
        [join(folder, '*/*.parquet')],
      ),
    );
    const count = (field) => rows.reduce((total, row) => total + Number(row[field]), 0);
    assert.deepEqual([count('size'), count('size') - count('present')], [batches * batchSize, nulls]);
    assert.deepEqual(new Set(rows.map(({ type }) => type)), new Set(['DECIMAL(38,18)']));

    const currencyOf = (code) => KINDS.find(({ currency }) => currency.code === code).currency;
    const queried = rows.map((row) => money(fromDecimalColumn(row.total, currencyOf(row.currency))));
    const expected = byCode(
      KINDS.map(({ currency, scale }, index) => trimmed(money({ amount: plain[index], currency, scale }))),
    );
    for (const [name, totals] of Object.entries({ DuckDB: queried, bag: bagged, sumArrow: summed })) {
      assert.deepEqual({ [name]: byCode(totals.map(trimmed)) }, { [name]: expected });
    }
    await checkRowsReadBack(folder);
    return expected;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** DuckDB writes the first batch of ether anew, beside its own text for each amount. */
async function checkRowsReadBack(folder) {
  const file = join(folder, 'from-duckdb.parquet');
  await withDuckDb((query) =>
    query(
      'COPY (SELECT amount, CAST(amount AS VARCHAR) AS text FROM read_parquet($1)) TO $2 (FORMAT parquet)',
      [join(folder, 'currency=ETH', `${KINDS.length - 1}.parquet`), file],
    ),
  );
  const table = loadParquet(file);
  const read = Array.from(fromArrow(table.getChild('amount'), ETH), (cell) => cell && toDecimal(money(cell)));
  assert.deepEqual(
    read.slice(0, 2),
    ['', '-'].map((sign) => `${sign}${'9'.repeat(20)}.${'9'.repeat(18)}`),
  );
  assert.deepEqual(read, [...table.getChild('text')]);
}
