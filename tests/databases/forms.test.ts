import { bag, createMoney } from '@exactmoney/core';
import { defineToken } from '@exactmoney/currencies';
import { toDecimal } from '@exactmoney/format';
import { calculator } from '@exactmoney/calculator-bigint';
import {
  fromColumns,
  fromDecimalColumn,
  fromJson,
  reviveMoney,
  toColumns,
  toDecimalColumn,
} from '@exactmoney/snapshot';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ENTRIES } from '../support/tokens.js';
import { cases, error, ETH, JPY, KWD, LSD, MGA, USD } from './cases.js';
import { documentedSql, engines, insert, openMariadb } from './engines.js';

const money = createMoney(calculator);
const PRICE = { prefix: 'price_' };
const read = (row) => money(fromColumns(row, PRICE));
const lossy = (cure) => error('INVALID_SNAPSHOT', cure);

for (const { name, dialect, schema, open, skip } of engines) {
  describe.skipIf(skip)(name, () => {
    let db;
    beforeAll(async () => {
      db = await open();
      await db.query(documentedSql(schema, 'Create the table'));
    });
    beforeEach(() => db.query('DELETE FROM payments'));
    afterAll(() => db?.close());

    async function through(columns) {
      await db.query('DELETE FROM payments');
      await insert(db, [{ id: 1, ...columns }]);
      return (await db.query('SELECT * FROM payments'))[0];
    }
    const totals = () =>
      db.query(documentedSql('large-totals.md', dialect === 'sqlite' ? 'Totals in SQLite' : 'Totals in SQL'));

    describe.each(cases)('$name', ({ snapshot, decimal, refused, pairs }) => {
      test('in columns', async () => {
        for (const [writer, reader] of pairs) {
          const row = through(toColumns(writer(snapshot), PRICE));
          if (dialect === 'mysql' && snapshot.amount.length > 65)
            await expect(row).rejects.toThrow(/Out of range/);
          else expect(reader(fromColumns(await row, PRICE)).toJSON()).toEqual(snapshot);
        }
      });

      test('in JSON', async () => {
        for (const [writer, reader] of pairs) {
          const { detail } = await through({ detail: JSON.stringify(writer(snapshot)) });
          expect(reader(fromJson(detail)).toJSON()).toEqual(snapshot);
        }
      });

      test('in a decimal column', async () => {
        for (const [writer, reader] of pairs) {
          const write = () => toDecimalColumn(writer(snapshot), { precision: 38, scale: 18 });
          if (refused) expect(write).toThrow(error(refused));
          else {
            const { fee } = await through({ fee: write() });
            expect(toDecimal(reader(fromDecimalColumn(fee, snapshot.currency)))).toBe(decimal);
          }
        }
      });
    });

    test('money nested in a document', async () => {
      const document = { note: 'tea', lines: cases.map(({ snapshot }) => ({ price: money(snapshot) })) };
      const { detail } = await through({ detail: JSON.stringify(document) });
      const parsed = typeof detail === 'string' ? JSON.parse(detail) : detail;
      expect(reviveMoney(parsed, { money })).toStrictEqual(document);
    });

    test('a table of BIGINT, CHAR and exponent', async () => {
      await db.query('CREATE TABLE cents (amount bigint, currency char(8), exponent smallint)');
      const options = { scale: 'exponent' };
      await db.query(
        'INSERT INTO cents VALUES (?, ?, ?)',
        Object.values(toColumns(money('-1.005', KWD), options)),
      );
      const [row] = await db.query('SELECT * FROM cents');
      expect(money(fromColumns(row, options)).toJSON()).toEqual({ amount: '-1005', currency: KWD, scale: 3 });
    });

    test('every token comes back, and has its own total', async () => {
      const long = {
        chainId: 'sui',
        address: `0x${'ab'.repeat(32)}::coin::COIN`,
        symbol: 'COIN',
        decimals: 9,
      };
      const balances = [...ENTRIES, long].map((entry, at) =>
        money({ amount: at + 1, currency: defineToken(entry) }),
      );
      await insert(
        db,
        balances.map((a, id) => ({ id, ...toColumns(a, PRICE), detail: JSON.stringify(a) })),
      );
      const rows = await db.query('SELECT * FROM payments ORDER BY id');
      expect(rows.map(read)).toEqual(balances);
      expect(rows.map(({ detail }) => money(fromJson(detail)))).toEqual(balances);
      expect(await totals()).toHaveLength(balances.length);
    });

    test('NULL is refused by its name', async () => {
      const row = await through({ ...toColumns(money('1', USD), PRICE), price_scale: null });
      expect(() => read(row)).toThrow(lossy(/price_scale/));
      expect(() => fromDecimalColumn(row.fee, USD)).toThrow(lossy(/null/));
    });

    test('a number in JSON past 2^53 is refused', async () => {
      const { detail } = await through({
        detail: `{"amount":9007199254740993,"currency":${JSON.stringify(USD)},"scale":2}`,
      });
      expect(() => fromJson(detail)).toThrow(lossy(/store the amount as a string/));
    });

    test('the documented totals of 100,000 rows equal bag()', async () => {
      const kinds = [
        [USD, 2],
        [USD, 4],
        [{ ...USD, exponent: 3 }, 4],
        [JPY, 0],
        [KWD, 3],
        [ETH, 18],
        [MGA, 1],
        [LSD, 1],
      ];
      // Every total passes 2^53. SQLite adds within 64 bits; elsewhere wei pass those too.
      const wei = dialect === 'sqlite' ? 1n : 10n ** 30n + 1n;
      let seed = 4n;
      const amounts = Array.from({ length: 100_000 }, (_, index) => {
        seed = BigInt.asUintN(64, seed * 6364136223846793005n + 1442695040888963407n);
        const [currency, scale] = kinds[index % kinds.length];
        return money({
          amount: ((seed >> 18n) - 2n ** 44n) * (currency === ETH ? wei : 1n),
          currency,
          scale,
        });
      });
      await insert(db, [...amounts.map((a, id) => ({ id, ...toColumns(a, PRICE) })), { id: -1 }]);

      const sums = (await totals()).map(read);
      const expected = kinds.map(() => 0n);
      amounts.forEach(({ amount }, index) => (expected[index % kinds.length] += amount));
      expect(expected.every((total) => total > 2n ** 53n)).toBe(true);
      expect(new Set(sums.map(({ amount }) => amount))).toEqual(new Set(expected));
      expect(new Set(bag(sums))).toEqual(new Set(bag(amounts)));
    });

    if (dialect === 'pg') {
      test('NaN is refused', async () => {
        const row = await through({ ...toColumns(money('1', USD), PRICE), price_amount: 'NaN', fee: 'NaN' });
        expect(() => read(row)).toThrow(lossy(/price_amount.*NaN/));
        expect(() => fromDecimalColumn(row.fee, USD)).toThrow(lossy(/NaN/));
      });
    }

    if (name === 'pg') {
      test('numeric[] comes as floats, and whole as text[]', async () => {
        const [{ floats, texts }] = await db.query(
          'SELECT a AS floats, a::text[] AS texts FROM (SELECT ARRAY[90071992547409.93] AS a) t',
        );
        expect(() => fromDecimalColumn(floats[0], USD)).toThrow(lossy(/Select it as text/));
        expect(fromDecimalColumn(texts[0], USD).amount).toBe('9007199254740993');
      });
    }

    const BIG = `SELECT 9007199254740993 AS price_amount, 'USD' AS price_currency, 2 AS price_exponent, 2 AS price_scale`;

    if (dialect === 'sqlite') {
      test('INTEGER past 2^53 needs safeIntegers()', async () => {
        const [row] = await db.query(BIG);
        expect(() => read(row)).toThrow(lossy(/price_amount.*safeIntegers\(\)/));
        expect(read(db.client.prepare(BIG).safeIntegers().all()[0]).amount).toBe(9007199254740993n);
      });

      test('a DECIMAL column holds a float', async () => {
        await db.query('CREATE TABLE floats (fee decimal(38, 18))');
        await db.query('INSERT INTO floats VALUES (?)', ['1.000000000000000001']);
        const [{ fee }] = await db.query('SELECT fee FROM floats');
        expect(() => fromDecimalColumn(fee, ETH)).toThrow(lossy(/TEXT column/));
      });

      test.each([
        [[2n ** 63n - 1n, 1n], /integer overflow/],
        [[2n ** 64n + 1n], /price_amount/],
        [[2n ** 64n + 1n, -(2n ** 64n)], /price_amount/],
      ])('a total past 64 bits is never read: %s', async (amounts, message) => {
        await insert(
          db,
          amounts.map((amount, id) => ({ id, ...toColumns(money({ amount, currency: ETH }), PRICE) })),
        );
        await expect(totals().then((rows) => rows.map(read))).rejects.toThrow(message);
      });
    }

    if (dialect === 'mysql') {
      async function selectWith(settings, sql) {
        const other = await openMariadb(settings);
        return (await other.query(sql).finally(() => other.close()))[0];
      }

      test('BIGINT past 2^53 needs supportBigNumbers', async () => {
        const [row] = await db.query(BIG);
        expect(() => read(row)).toThrow(lossy(/price_amount.*supportBigNumbers/));
        const cured = await selectWith({ supportBigNumbers: true, bigNumberStrings: true }, BIG);
        expect(read(cured).amount).toBe(9007199254740993n);
      });

      test('decimalNumbers is refused', async () => {
        const { fee } = await selectWith({ decimalNumbers: true }, 'SELECT 1.000000000000000001 AS fee');
        expect(() => fromDecimalColumn(fee, ETH)).toThrow(lossy(/decimalNumbers off/));
      });
    }
  });
}
