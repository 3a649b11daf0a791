import assert from 'node:assert/strict';
import { test } from 'node:test';
import { money } from 'exactmoney/bigint';
import { ETH } from 'exactmoney/currencies';
import { DataSource, Equal, MoreThan } from 'typeorm';
import { Transfer } from '../.cache/typeorm.js';
import { fine, large, negative, oldPenny, plain, WEI } from './amounts.js';
import { query, url } from './database.js';
import { twoWriters } from './writers.js';

await test('TypeORM', async (t) => {
  const source = new DataSource({
    type: 'postgres',
    url,
    entities: [Transfer],
    synchronize: true,
    poolSize: 1,
  });
  await source.initialize();
  t.after(() => source.destroy());
  const transfers = source.getRepository(Transfer);
  for (const [fee, detail] of [
    [large, oldPenny],
    [negative, null],
    [negative, fine],
  ]) {
    await transfers.save(transfers.create({ id: 1, fee, detail }));
    assert.deepEqual(plain(await transfers.findOneBy({ id: 1 })), plain({ id: 1, fee, detail }));
  }
  await transfers.update(1, { fee: large, detail: large });
  assert.deepEqual(await query(`SELECT fee::text, detail->>'amount' FROM transfers`), [
    ['20.000000000000000001', WEI],
  ]);

  await transfers.insert({ id: 2, fee: negative });
  const ids = async (fee) => (await transfers.findBy({ fee })).map(({ id }) => id);
  assert.deepEqual(await ids(MoreThan(negative)), [1]);
  assert.deepEqual(await ids(Equal(negative)), [2]);
  await assert.rejects(transfers.save({ id: 3, fee: fine }), { code: 'CURRENCY_MISMATCH' });

  const open = () => transfers.findOneByOrFail({ id: 1 });
  const ways = {
    save: (transfer, change) => transfers.save(Object.assign(transfer, change)),
    merge: (transfer, change) => transfers.save(transfers.merge(transfer, change)),
    preload: async (_, change) => transfers.save(await transfers.preload({ id: 1, ...change })),
    update: (_, change) => transfers.update(1, change),
  };
  const stale = await open();
  await transfers.update(1, { fee: negative });
  await transfers.save(Object.assign(stale, { detail: fine }));
  assert.deepEqual(plain((await open()).fee), plain(large));

  const ether = ['10', '10.125', '12'].map((text) => money(text, ETH));
  for (const [way, write] of Object.entries(ways)) {
    for (const [field, amounts] of Object.entries({ detail: undefined, fee: ether })) {
      const writer = {
        open,
        write: (transfer, a) => write(transfer, { [field]: a }),
        read: async () => [(await open())[field]],
      };
      await twoWriters(t, `${way} of ${field}`, writer, amounts);
    }
  }
});
