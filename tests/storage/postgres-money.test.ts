import { PGlite } from '@electric-sql/pglite';
import { EUR } from '@exactmoney/currencies';
import { fromPostgresMoney, toPostgresMoney } from '@exactmoney/snapshot';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { outcome } from '../support/table.js';

const { money } = calculators.find(({ name }) => name === 'bigint');
let db;
let column;

beforeAll(async () => {
  db = await PGlite.create();
  const { rows } = await db.query('SHOW lc_monetary');
  column = { locale: rows[0].lc_monetary, currency: EUR };
}, 120_000);
afterAll(() => db.close());

async function store(text) {
  const { rows } = await db.query('SELECT $1::money AS price, $1::money::numeric::text AS exact', [text]);
  return rows[0];
}

test.each(['0.00', '-0.01', '19.99', '-1234567.89'])(
  '%s passes between any two calculators',
  async (value) => {
    for (const writer of calculators) {
      const { price, exact } = await store(toPostgresMoney(writer.money(value, EUR), column));
      expect(exact).toBe(value);
      for (const reader of calculators)
        expect(reader.money(fromPostgresMoney(price, column))).toEqual(reader.money(value, EUR));
    }
  },
);

test.each(['92233720368547758.07', '-92233720368547758.08'])(
  '%s, an end of the range, comes back',
  async (value) => {
    const { price, exact } = await store(toPostgresMoney(money(value, EUR), column));
    expect(exact).toBe(value);
    expect(String(money(fromPostgresMoney(price, column)))).toBe(value);
  },
);

test.each(['92233720368547758.08', '-92233720368547758.09'])('%s is too large for both', async (value) => {
  await expect(store(value)).rejects.toThrow('out of range');
  expect(outcome(() => toPostgresMoney(money(value, EUR), column))).toBe('OVERFLOW');
});

test('what the server rounds silently is refused', async () => {
  expect((await store('19.995')).exact).toBe('20.00');
  expect(outcome(() => toPostgresMoney(money('19.995', EUR), column))).toBe('ROUNDING_REQUIRED');
});
