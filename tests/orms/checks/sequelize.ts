import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toJson } from 'exactmoney/storage';
import { Sequelize } from 'sequelize';
import { define, Invoice, load, save } from '../.cache/sequelize.js';
import { fine, large, negative, oldPenny, plain, WEI } from './amounts.js';
import { query, url } from './database.js';

await test('Sequelize', async (t) => {
  const sequelize = new Sequelize(url, { logging: false, pool: { max: 1 } });
  t.after(() => sequelize.close());
  define(sequelize);
  await sequelize.sync();
  for (const [price, detail] of [
    [oldPenny, fine],
    [negative, null],
    [fine, oldPenny],
    [large, large],
  ]) {
    await save(1, price, detail);
    assert.deepEqual(plain(await load(1)), plain({ price, detail }));
  }
  assert.deepEqual(await query(`SELECT "priceAmount"::text, detail->>'amount' FROM invoices`), [[WEI, WEI]]);

  const invoice = await Invoice.create({ id: 2, price: fine });
  const stored = async () => plain((await load(2)).price);
  assert.deepEqual(await stored(), plain(fine));
  await invoice.update({ price: oldPenny });
  assert.deepEqual(await stored(), plain(oldPenny));
  await Invoice.update({ price: large }, { where: { id: 2 } });
  assert.deepEqual(await stored(), plain(large));
  await invoice.destroy();

  await Invoice.update({ detail: toJson(large) }, { where: { id: 1 } });
  assert.deepEqual(await query('SELECT jsonb_typeof(detail) FROM invoices'), [['string']]);
});
