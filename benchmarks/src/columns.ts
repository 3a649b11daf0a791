// The total of one column: in Arrow, as money, and in DuckDB on one thread.
import assert from 'node:assert/strict';
import { money, sum, toDecimal } from 'exactmoney';
import { USD } from 'exactmoney/currencies';
import { seeded } from './random.js';
import { quantile } from './timing.js';

/** Nanoseconds a row for `sumArrow`, and each other side's time as a multiple of that. */
export interface ColumnTotal {
  readonly name: string;
  readonly ours: number;
  readonly sum: number;
  readonly duckDb: number;
}

const ROWS = 1_000_000;
const WARM_ROUNDS = 5;
const ROUNDS = 15;
export const COLUMNS = [
  { name: 'sumArrow', hasNulls: false },
  { name: 'sumArrow, a tenth null', hasNulls: true },
];

async function measure(name: string, hasNulls: boolean): Promise<ColumnTotal> {
  // These are slow to load, and a run of other workloads needs neither.
  const { DuckDBDecimalValue, DuckDBInstance } = await import('@duckdb/node-api');
  const { sumArrow, toArrow } = await import('exactmoney/storage/arrow');
  const random = seeded(4217);
  const rows = Array.from({ length: ROWS }, () =>
    hasNulls && !random(10) ? null : money({ amount: random(10_000_000) - 2_000_000, currency: USD }),
  );
  const amounts = rows.filter((a) => a !== null);
  const vector = toArrow(rows, { currency: USD, precision: 18, scale: 2 });

  const instance = await DuckDBInstance.create(':memory:', {
    threads: '1',
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
  });
  const connection = await instance.connect();
  await connection.run('CREATE TABLE payments (amount DECIMAL(18, 2))');
  const appender = await connection.createAppender('payments');
  for (const a of rows) {
    if (a) appender.appendDecimal(new DuckDBDecimalValue(BigInt(a.amount), 18, 2));
    else appender.appendNull();
    appender.endRow();
  }
  appender.closeSync();
  const query = await connection.prepare('SELECT CAST(SUM(amount) AS VARCHAR) FROM payments');

  const sides = [
    () => toDecimal(money(sumArrow(vector, USD))),
    () => toDecimal(sum(amounts)),
    async () => (await query.runAndReadAll()).getRows()[0]![0],
  ];
  const rounds: number[][] = [];
  for (let round = 0; round < WARM_ROUNDS + ROUNDS; round++) {
    const times = [];
    const totals = new Set();
    for (const side of sides) {
      const start = performance.now();
      totals.add(await side());
      times.push(performance.now() - start);
    }
    assert.equal(totals.size, 1, `${name}: the totals differ`);
    if (round >= WARM_ROUNDS) rounds.push(times);
  }
  connection.closeSync();
  instance.closeSync();

  const ratio = (side: number): number =>
    quantile(
      rounds.map((times) => times[side]! / times[0]!),
      0.5,
    );
  const ours =
    (quantile(
      rounds.map(([time]) => time!),
      0.25,
    ) *
      1e6) /
    ROWS;
  return { name, ours, sum: ratio(1), duckDb: ratio(2) };
}

export async function measureColumns(only: RegExp): Promise<ColumnTotal[]> {
  const totals = [];
  for (const { name, hasNulls } of COLUMNS) if (only.test(name)) totals.push(await measure(name, hasNulls));
  return totals;
}
