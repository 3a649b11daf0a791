import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PrismaPg } from '@prisma/adapter-pg';
import { money } from 'exactmoney/bigint';
import { JPY, KWD, USD } from 'exactmoney/currencies';
import { PrismaClient } from '../.cache/generated/client.js';
import { load, save } from '../.cache/prisma.js';
import { fine, large, negative, oldPenny, plain, WEI } from './amounts.js';
import { query, url } from './database.js';
import { twoWriters } from './writers.js';

await test('Prisma', async (t) => {
  await query(`CREATE TABLE "Product" (id integer PRIMARY KEY, "priceAmount" integer NOT NULL,
    "priceCurrency" text NOT NULL, fee numeric(38, 18), cost jsonb)`);
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1 }) });
  t.after(() => prisma.$disconnect());
  for (const [price, fee, cost] of [
    [money('-5', JPY), negative, oldPenny],
    [money('0', USD), null, null],
    [money('21474836.47', USD), large, large],
  ]) {
    await save(prisma, 1, price, fee, cost);
    assert.deepEqual(plain(await load(prisma, 1)), plain({ price, fee, cost }));
  }
  assert.deepEqual(await query(`SELECT "priceAmount", fee::text, cost->>'amount' FROM "Product"`), [
    [2147483647, '20.000000000000000001', WEI],
  ]);
  await assert.rejects(save(prisma, 1, large, null, null), { code: 'OVERFLOW' });
  await assert.rejects(save(prisma, 1, fine, null, null), { code: 'ROUNDING_REQUIRED' });
  await assert.rejects(save(prisma, 1, money('21474836.48', USD), null, null), /out of range/);

  const writer = {
    open: () => load(prisma, 1),
    write: (_, a) => save(prisma, 1, a, null, a),
    read: () => load(prisma, 1).then(({ price, cost }) => [price, cost]),
  };
  const inCents = [money('10.00', USD), money('12.00', USD), money('1000', JPY), money('1.200', KWD)];
  await twoWriters(t, 'save', writer, inCents);
});
