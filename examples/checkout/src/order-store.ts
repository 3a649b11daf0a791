import { equal, money } from 'exactmoney/bigint';
import { fromColumns, toColumns } from 'exactmoney/storage';
import { type Connection, inTransaction } from './database';
import { InputError, quote } from './input-error';
import type { Amount } from './pricing';
import type { Receipt } from './receipt';
import { createTables, insertRows, type Part, selectRows } from './tables';

const columns = (name: string, amount: Amount) => toColumns(amount, { prefix: `${name}_` });
const amountIn = (row: object, name: string): Amount => money(fromColumns(row, { prefix: `${name}_` }));

function storable(text: string): string {
  if (!/[\0\p{Cs}]/u.test(text)) return text;
  throw new InputError(`${quote(text)} has a NUL or half a character, which PostgreSQL cannot hold as text`);
}

/** Equal shares have one row, so that a million of them take two. */
function shareRows(shares: readonly Amount[]): object[] {
  const runs: { share: Amount; count: number }[] = [];
  for (const share of shares) {
    const run = runs.at(-1);
    if (run && equal(run.share, share)) run.count++;
    else runs.push({ share, count: 1 });
  }
  return runs.map(({ share, count }) => ({ share_count: count, ...columns('share', share) }));
}

function rowsOf({ sections, payment, splits, notes }: Receipt): Record<Part, object[]> {
  return {
    lines: sections
      .flatMap((section) => section.lines)
      .map((line) => ({
        item: storable(line.item),
        quantity: line.quantity,
        tax_percent: line.taxPercent,
        ...columns('price', line.unitPrice),
        ...columns('net', line.net),
      })),
    taxes: sections
      .flatMap((section) => section.taxes)
      .map(({ percent, taxable, tax }) => ({
        percent,
        ...columns('taxable', taxable),
        ...columns('tax', tax),
      })),
    totals: sections.map(({ net, total }) => ({ ...columns('net', net), ...columns('total', total) })),
    payments: payment ? [columns('due', payment.amount)] : [],
    rates: Object.entries(payment?.exchange?.perEuro ?? {}).map(([currency, rate]) => ({
      published: payment?.exchange?.date,
      currency,
      per_euro: rate,
    })),
    splits: splits.map(({ total }) => columns('total', total)),
    shares: splits.flatMap(({ shares }) => shareRows(shares)),
    notes: notes.map((note) => ({ note: storable(note) })),
  };
}

/** Builds a receipt from the stored rows alone: nothing is priced again. */
export async function loadOrder(connection: Connection, id: number): Promise<Receipt> {
  const select = <Row extends object>(part: Part, list?: string) =>
    selectRows<Row>(connection, part, id, list);
  const { rows } = await connection.query('select title from checkout_orders where id = $1', [id]);
  const [order] = rows as { title: string }[];
  if (!order) throw new InputError(`There is no order ${id}.`);

  const lines = (await select<{ item: string; quantity: string; tax_percent: string }>('lines')).map(
    (row) => ({
      item: row.item,
      quantity: row.quantity,
      unitPrice: amountIn(row, 'price'),
      taxPercent: row.tax_percent,
      net: amountIn(row, 'net'),
    }),
  );
  const taxes = (await select<{ percent: string }>('taxes')).map((row) => ({
    percent: row.percent,
    taxable: amountIn(row, 'taxable'),
    tax: amountIn(row, 'tax'),
  }));
  // An order has at most one section and one split in each currency.
  const sections = (await select<{ total_currency: string }>('totals')).map((row) => ({
    lines: lines.filter(({ net }) => net.currency.code === row.total_currency),
    net: amountIn(row, 'net'),
    taxes: taxes.filter(({ tax }) => tax.currency.code === row.total_currency),
    total: amountIn(row, 'total'),
  }));
  const shares = await select<{ share_count: number; share_currency: string }>('shares');
  const splits = (await select<{ total_currency: string }>('splits')).map((row) => ({
    total: amountIn(row, 'total'),
    shares: shares
      .filter((run) => run.share_currency === row.total_currency)
      .flatMap((run) => Array<Amount>(run.share_count).fill(amountIn(run, 'share'))),
  }));

  const [due] = await select('payments');
  // As text, since the drivers would make a Date of it, each in another time zone.
  const rates = await select<{ date: string; currency: string; per_euro: string }>(
    'rates',
    "to_char(published, 'YYYY-MM-DD') as date, currency, per_euro",
  );
  const perEuro = Object.fromEntries(rates.map((row) => [row.currency, row.per_euro]));
  const exchange = rates[0] && { exchange: { date: rates[0].date, perEuro } };
  const payment = due && { amount: amountIn(due, 'due'), ...exchange };
  const notes = (await select<{ note: string }>('notes')).map((row) => row.note);
  return { title: order.title, sections, payment, splits, notes };
}

/** Saves an order, and returns its number and what was read back. One that cannot be read back is not kept. */
export function saveOrder(connection: Connection, order: Receipt): Promise<{ id: number; receipt: Receipt }> {
  return inTransaction(connection, async () => {
    const parts = Object.entries(rowsOf(order)) as [Part, object[]][];
    await createTables(connection);
    const inserted = await connection.query('insert into checkout_orders (title) values ($1) returning id', [
      storable(order.title),
    ]);
    const [{ id }] = inserted.rows as [{ id: number }];
    for (const [part, rows] of parts) await insertRows(connection, part, id, rows);
    return { id, receipt: await loadOrder(connection, id) };
  });
}
