import { once } from 'node:events';
import { serve } from '@hono/node-server';
import Ajv from 'ajv';
import Big from 'big.js';
import { USD } from 'exactmoney/currencies';
import fc from 'fast-check';
import { hc } from 'hono/client';
import { expect, onTestFinished, test } from 'vitest';
import { createApp } from './app.js';

async function start() {
  const server = serve({ fetch: createApp().fetch, hostname: '127.0.0.1', port: 0 });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, client: hc(url) };
}

test('the typed client sends and receives the form on the wire', async () => {
  const { client } = await start();
  const post = (amount) => client.products.$post({ json: { price: { amount, currency: 'USD' } } });
  expect(await (await post('19.9')).json()).toEqual({ price: { amount: '19.90', currency: 'USD' } });
  const refused = await post('0.06999999999999999');
  expect([refused.status, (await refused.json()).error]).toMatchObject([
    400,
    [{ path: ['price', 'amount'] }],
  ]);
});

test('the OpenAPI document describes requests and responses', async () => {
  const { url } = await start();
  const { paths } = await (await fetch(`${url}/openapi.json`)).json();
  const admits = (part, ...values) =>
    values.map((each) => new Ajv().validate(part.content['application/json'].schema, each));
  const prices = ['19.99', '19.999', 19.99].map((amount) => ({ price: { amount, currency: 'USD' } }));
  expect(admits(paths['/products'].post.requestBody, ...prices, {})).toEqual([true, false, false, false]);
  expect(admits(paths['/products'].post.responses[201], ...prices)).toEqual([true, false, false]);
  const cents = [500_000, 500_001, '1'].map((amount) => ({ amount, currency: 'USD' }));
  expect(admits(paths['/cents'].post.requestBody, ...cents)).toEqual([true, false, false]);
});

const integers = fc.oneof(
  fc.bigInt(-600_000n, 600_000n),
  fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(0n, 20n)).map(([digit, zeros]) => digit * 10n ** zeros),
  fc.constantFrom(-9007199254740991n, 9007199254740991n, 6999999999999999n),
);
const often = (good) => fc.oneof({ arbitrary: good, weight: 7 }, fc.jsonValue({ maxDepth: 1 }));
const scales = fc.oneof(fc.constant(2), fc.nat(8), fc.constantFrom(17, 10_000));
const code = often(fc.constant('USD'));
const decimals = fc.tuple(integers, scales).map(([units, scale]) => Big(`${units}e-${scale}`).toFixed());

test.each([
  [
    'products',
    fc.record({ price: fc.record({ amount: often(decimals), currency: code }) }),
    [{ price: { amount: '0.06999999999999999', currency: 'USD' } }],
    ({ price }) => price.amount,
  ],
  [
    'cents',
    fc.record({ amount: often(integers.map(Number)), currency: code }),
    [{ amount: -9007199254740991, currency: 'USD' }],
    ({ amount }) => `${amount}e-2`,
  ],
  [
    'snapshots',
    fc.record({
      amount: often(integers.map(String)),
      currency: often(fc.constant(USD)),
      scale: often(scales),
    }),
    [{ amount: '6999999999999999', currency: USD, scale: 17 }],
    ({ amount, scale }) => `${amount}e-${scale}`,
  ],
])(
  'whatever is posted to /%s gets a 400 with a path, or is totalled',
  async (route, bodies, known, valueOf) => {
    const { client } = await start();
    const accepted = [];
    for (const json of [...known, ...fc.sample(bodies, { seed: 22, numRuns: 300 })]) {
      const response = await client[route].$post({ json });
      const { error } = await response.json();
      if (response.status === 201) accepted.push(Big(valueOf(json)));
      else expect([response.status, error[0].path.length > 0], JSON.stringify(json)).toEqual([400, true]);
    }
    const { total } = await (await client.total.$get()).json();
    expect(accepted.length).toBeGreaterThan(20);
    expect(Big(total).toFixed()).toBe(accepted.reduce((a, b) => a.plus(b)).toFixed());
  },
);
