// A small API that stores prices and totals them: once on the codec, and once on the Standard Schema.
import { money, sum, toDecimal, type Money } from 'exactmoney';
import { USD } from 'exactmoney/currencies';
import { moneySchema } from 'exactmoney/storage';
import { moneyCodec } from 'exactmoney/zod';
import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import { z } from 'zod';

const price = moneyCodec({ currency: USD, form: 'decimal', min: '0', max: '5000' });
const product = z.object({ price });
const cents = moneySchema({ money, currency: USD, form: 'minor', max: '5000' });
const snapshot = moneySchema({ money, currency: USD, max: '5000' });
const stored = {
  description: 'The stored price',
  content: { 'application/json': { schema: resolver(z.object({ price: price.in })) } },
};

export function createApp() {
  const rows: string[] = [];
  function store(amount: Money<number, 'USD'>) {
    rows.push(JSON.stringify(amount));
    return toDecimal(amount);
  }
  const app = new Hono()
    .post('/products', describeRoute({ responses: { 201: stored } }), validator('json', product), (c) => {
      const body = c.req.valid('json');
      store(body.price);
      return c.json(product.encode(body), 201);
    })
    .post('/cents', validator('json', cents), (c) => c.json({ stored: store(c.req.valid('json')) }, 201))
    .post('/snapshots', validator('json', snapshot), (c) =>
      c.json({ stored: store(c.req.valid('json')) }, 201),
    )
    .get('/total', (c) => {
      const total = sum([money('0', USD), ...rows.map((row) => money<'USD'>(JSON.parse(row)))]);
      return c.json({ total: toDecimal(total) });
    });
  app.get('/openapi.json', openAPIRouteHandler(app));
  return app;
}
