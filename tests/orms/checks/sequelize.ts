import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toJson } from 'exactmoney/storage';
import { Sequelize } from 'sequelize';
import { define, Invoice, load, save } from '../.cache/sequelize.js';
import { fine, large, negative, oldPenny, plain, WEI } from './amounts.js';
import { query, url } from './database.js';
import { twoWriters } from './writers.js';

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
  await invoice.update({ price: null });
  assert.deepEqual(
    await query(`SELECT num_nonnulls("priceAmount", "priceCurrency", "priceExponent",
    "priceScale", "priceBase") FROM invoices WHERE id = 2`),
    [[0]],
  );
  assert.equal(await stored(), null);

  const columns = Object.keys(Invoice.getAttributes()).filter((name) => /^price./.test(name));
  const where = { id: 2 };
  const ways = {
    save: (each, price) => each.set({ price }).save(),
    'save without hooks': (each, price) => each.set({ price }).save({ hooks: false }),
    'save of named fields': (each, price) => each.set({ price }).save({ fields: ['price'] }),
    update: (each, price) => each.update({ price }),
    'update after set': (each, price) => each.set({ price: fine }).update({ price }),
    'update of a model': (_, price) => Invoice.update({ price }, { where }),
    bulkCreate: (_, price) => Invoice.bulkCreate([{ id: 2, price }], { updateOnDuplicate: columns }),
    upsert: (_, price) => save(2, price, null),
  };
  const open = () => Invoice.findByPk(2);
  for (const [way, write] of Object.entries(ways))
    await twoWriters(t, way, { open, write, read: async () => [(await load(2)).price] });
  await twoWriters(t, 'save of JSON', {
    open,
    write: (each, a) => each.update({ detail: a.toJSON() }),
    read: async () => [(await load(2)).detail],
  });

  await t.test('a writer of another attribute leaves the price alone', async () => {
    const stale = await open();
    await save(2, oldPenny, null);
    await stale.update({ detail: fine.toJSON() });
    assert.deepEqual(plain(await load(2)), plain({ price: oldPenny, detail: fine }));
  });
  await invoice.destroy();

  await Invoice.update({ detail: toJson(large) }, { where: { id: 1 } });
  assert.deepEqual(await query('SELECT jsonb_typeof(detail) FROM invoices'), [['string']]);
});
