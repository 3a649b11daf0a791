import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { money, split, toDecimal } from 'exactmoney/bigint';
import { EUR, JPY, KWD } from 'exactmoney/currencies';
import { afterAll, expect, test } from 'vitest';
import type { Currency } from './fields';
import { loadOrder, saveOrder } from './order-store';
import { priceLines } from './pricing';

const db = await PGlite.create();
afterAll(() => db.close());

const line = (item, price = '1', currency: Currency = EUR, quantity = '1') => ({
  item,
  quantity,
  unitPrice: money(price, currency),
  taxPercent: '7.7',
});
const orderOf = (lines, rest = {}) => ({
  title: "O'Brien.csv",
  sections: priceLines(lines),
  payment: undefined,
  splits: [],
  notes: [],
  ...rest,
});
const plain = (value) => JSON.parse(JSON.stringify(value));
const count = async (table) =>
  (await db.query<{ count: number }>(`select count(*) from checkout_${table}`)).rows[0]?.count;

test('gets every part and every digit back', async () => {
  const lines = [
    line('wide', `${2n ** 256n - 1n}.000000000000000001`, EUR, '0.000015'),
    line('refund', '-1200', JPY),
    line('fils', '1.234', KWD),
  ];
  const totals = [money('100', JPY), money('-0.05', EUR)];
  const order = orderOf(lines, {
    payment: { amount: totals[0], exchange: { date: '2026-01-05', perEuro: { KWD: '0.35', JPY: '180.25' } } },
    splits: totals.map((total) => ({ total, shares: split(total, 3) })),
    notes: ['b', 'a'],
  });
  const { receipt } = await saveOrder(db, order);
  expect(plain(receipt)).toEqual(plain(order));
  expect(receipt.splits[0]?.shares.map(toDecimal)).toEqual(['34', '33', '33']);
});

test('keeps names as text', async () => {
  const names = [
    "'); drop table checkout_lines; --",
    '"a\\"',
    '\\u0000',
    '$1',
    'NULL',
    '{a,b}',
    '抹茶 🍵\n\u001b',
  ];
  const { id } = await saveOrder(db, orderOf(names.map((name) => line(name))));
  const sql = 'select item from checkout_lines where order_id = $1 order by position';
  expect((await db.query(sql, [id])).rows).toEqual(names.map((item) => ({ item })));
});

test.each(['a\0b', 'a\ud83cb'])('refuses %j rather than change it', async (name) => {
  await expect(saveOrder(db, orderOf([line(name)]))).rejects.toThrow(/not saved: .* cannot hold as text/);
});

test('reads the rows, and prices nothing again', async () => {
  const { id } = await saveOrder(db, orderOf([line('a')]));
  await db.query('update checkout_totals set total_amount = 4242 where order_id = $1', [id]);
  expect((await loadOrder(db, id)).sections.map(({ total }) => toDecimal(total))).toEqual(['42.42']);
});

test('keeps nothing when the last insert fails', async () => {
  await saveOrder(db, orderOf([line('a')]));
  await db.query("alter table checkout_notes add constraint no_x check (note <> 'x')");
  const before = [await count('orders'), await count('lines')];
  await expect(saveOrder(db, orderOf([line('a')], { notes: ['x'] }))).rejects.toThrow(/not saved: .*no_x/);
  expect([await count('orders'), await count('lines')]).toEqual(before);
});

test('saves many rows in few statements, and in order', async () => {
  const names = Array.from({ length: 4001 }, (_, at) => `item ${at}`);
  let statements = 0;
  const counting = { query: (sql, values) => (statements++, db.query(sql, values)) };
  const { receipt } = await saveOrder(counting, orderOf(names.map((name) => line(name))));
  expect(receipt.sections[0]?.lines.map(({ item }) => item)).toEqual(names);
  expect(statements).toBeLessThan(30);
});

test('opens the tables of format 1, and adds an order to them', async () => {
  await db.exec('create schema format_1; set search_path to format_1');
  try {
    await db.exec(readFileSync(new URL('fixtures/format-1.sql', import.meta.url), 'utf8'));
    const { sections, payment, splits } = await loadOrder(db, 1);
    const nets = sections[0]?.lines.map(({ net }) => toDecimal(net));
    expect(nets).toEqual(['29.88', '29.90', '5.18', '64.99', '-10.00']);
    expect(sections[0]?.taxes.map(({ tax }) => toDecimal(tax))).toEqual(['4.18', '11.43']);
    expect([sections[0]?.total, payment?.amount].map(String)).toEqual(['135.56', '24435']);
    expect(payment?.exchange).toEqual({ date: '2026-01-05', perEuro: { JPY: '180.25' } });
    expect(splits[0]?.shares.map(toDecimal)).toEqual(['8145', '8145', '8145']);
    expect((await saveOrder(db, orderOf([line('a')]))).id).toBe(2);
  } finally {
    await db.exec('reset search_path');
  }
});
