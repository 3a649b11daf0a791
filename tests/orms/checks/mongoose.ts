import assert from 'node:assert/strict';
import { test } from 'node:test';
import { money } from 'exactmoney/bigint';
import { fromMongo } from 'exactmoney/storage';
import mongoose from 'mongoose';
import { getPrice, Product, setPrice } from '../.cache/mongoose.js';
import { fine, large, negative, oldPenny, plain } from './amounts.js';
import { decimals, twoWriters } from './writers.js';

const { serialize, deserialize } = mongoose.mongo.BSON;
const throughBson = (document) => deserialize(serialize(document));

await test('Mongoose keeps a price through casting, updates and BSON', async () => {
  let product = new Product();
  const fifths = money('1.2', { code: 'MGA', base: 5, exponent: 1 });
  for (const price of [fifths, fine, null, negative, large]) {
    setPrice(product, price);
    await product.validate();
    assert.ok(product.isModified('price'));
    const { $set } = throughBson(product.$getChanges());
    assert.deepEqual(plain($set.price && fromMongo($set.price)), plain(price));
    product = Product.hydrate(throughBson(product));
    assert.deepEqual(plain(getPrice(product)), plain(price));
  }
  const lean = throughBson(product).price;
  assert.equal(lean.amount._bsontype, 'Decimal128');
  assert.equal(String(lean.amount), '20.000000000000000001');
  for (const stored of [lean, product.toObject().price])
    assert.deepEqual(plain(fromMongo(stored)), plain(large));
});

await test('Mongoose sends whole amounts', async (t) => {
  // With no server here, the update is applied by hand. It may only replace whole fields.
  let stored = throughBson(new Product());
  function send(product) {
    const { $set = {}, ...others } = throughBson(product.$getChanges());
    assert.deepEqual([others, Object.keys($set).filter((path) => path.includes('.'))], [{}, []]);
    stored = { ...stored, ...$set };
  }
  const open = () => Product.hydrate(throughBson(stored));
  await twoWriters(
    t,
    'setPrice',
    {
      open,
      write(product, price) {
        setPrice(product, price);
        send(product);
      },
      read: () => [getPrice(open())],
    },
    decimals,
  );
  await twoWriters(t, 'a Mixed field', {
    open,
    write(product, extra) {
      product.extra = extra;
      send(product);
    },
    read: () => [money(open().extra)],
  });
});

await test('Mongoose keeps money in a Mixed field', () => {
  for (const extra of [
    large,
    negative,
    fine,
    oldPenny,
    money({ ...large.toJSON(), amount: '9007199254740993' }),
  ]) {
    const product = new Product({ extra });
    for (const document of [product, product.toObject()]) {
      const read = Product.hydrate(throughBson(document));
      assert.deepEqual(plain(money(read.extra)), plain(extra));
      assert.deepEqual(plain(money(read.toObject().extra)), plain(extra));
    }
  }
});
