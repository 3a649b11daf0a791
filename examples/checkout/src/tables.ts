import type { Connection } from './database';

/** The columns of `toColumns`. An unconstrained `numeric` never rounds; the base is null for ten. */
const moneyColumns = (name: string) => `
  ${name}_amount numeric not null, ${name}_currency text not null,
  ${name}_exponent integer not null, ${name}_scale integer not null, ${name}_base text`;

/** The parts of an order, each in a table named `checkout_…`. */
const PARTS = {
  lines: `item text not null, quantity numeric not null, tax_percent numeric not null,
    ${moneyColumns('price')}, ${moneyColumns('net')}`,
  taxes: `percent numeric not null, ${moneyColumns('taxable')}, ${moneyColumns('tax')}`,
  totals: `${moneyColumns('net')}, ${moneyColumns('total')}`,
  payments: moneyColumns('due'),
  rates: 'published date not null, currency text not null, per_euro numeric not null',
  splits: moneyColumns('total'),
  shares: `share_count integer not null check (share_count > 0), ${moneyColumns('share')}`,
  notes: 'note text not null',
};
export type Part = keyof typeof PARTS;

// Any number would do, so long as every run uses the same.
const SETUP_LOCK = 4217;
const BATCH = 2000;

/** Call it inside a transaction. */
export async function createTables(connection: Connection): Promise<void> {
  // Once they exist, a role needs no right to create tables.
  const { rows } = await connection.query("select 1 where to_regclass('checkout_notes') is not null");
  if (rows.length > 0) return;
  // "if not exists" alone fails when two first runs meet on one server.
  await connection.query('select pg_advisory_xact_lock($1)', [SETUP_LOCK]);
  await connection.query(`create table if not exists checkout_orders (
    id integer generated always as identity primary key,
    title text not null,
    saved_at timestamptz not null default now())`);
  for (const [part, columns] of Object.entries(PARTS)) {
    await connection.query(`create table if not exists checkout_${part} (
      order_id integer not null references checkout_orders on delete cascade,
      position integer not null, ${columns}, primary key (order_id, position))`);
  }
}

/** Each batch is one bound parameter: JSON in which every figure is text or a small integer. */
export async function insertRows(
  connection: Connection,
  part: Part,
  order: number,
  rows: readonly object[],
): Promise<void> {
  for (let start = 0; start < rows.length; start += BATCH) {
    const batch = rows
      .slice(start, start + BATCH)
      .map((row, at) => ({ ...row, order_id: order, position: start + at + 1 }));
    await connection.query(
      `insert into checkout_${part} select * from json_populate_recordset(null::checkout_${part}, $1::text::json)`,
      [JSON.stringify(batch)],
    );
  }
}

/** An order's rows, in the order they were inserted. */
export async function selectRows<Row extends object>(
  connection: Connection,
  part: Part,
  order: number,
  columns = '*',
): Promise<Row[]> {
  const sql = `select ${columns} from checkout_${part} where order_id = $1 order by position`;
  return (await connection.query(sql, [order])).rows as Row[];
}
