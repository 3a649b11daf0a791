import { once } from 'node:events';
import { createServer } from 'node:http';
import Dinero from '@exactmoney/compat/dinero1';
import Real from 'dinero1';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';

/** The original asks through this, which Node lacks. */
class Request {
  headers = {};
  open(_, url) {
    this.url = url;
  }
  setRequestHeader(name, value) {
    this.headers[name] = value;
  }
  async send() {
    const response = await fetch(this.url, { headers: this.headers }).catch(() => undefined);
    if (!response) return this.onerror();
    const { status, statusText } = response;
    Object.assign(this, { status, statusText, readyState: 4, responseText: await response.text() });
    return (this.onreadystatechange ?? this.onload)();
  }
}

let url;
let requests = [];
const server = createServer((request, response) => {
  requests.push([request.url, request.headers.key, request.headers.other]);
  if (request.url === '/cut') return void request.socket.destroy();
  response.statusCode = request.url === '/missing' ? 404 : 200;
  response.end(request.url === '/html' ? '<p>' : '{"rates":{"EUR":0.5},"data":[{"USD":{"EUR":"0.25"}}]}');
});

beforeAll(async () => {
  vi.stubGlobal('XMLHttpRequest', Request);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  vi.unstubAllGlobals();
  server.close().closeAllConnections();
});
afterEach(() => {
  for (const D of [Dinero, Real])
    Object.assign(D, { globalExchangeRatesApi: {}, globalRoundingMode: 'HALF_EVEN' });
});

const convert = (D, options) => D({ amount: 103 }).setLocale('de').convert('EUR', options);
const rates = (data) => ({ endpoint: Promise.resolve(data) });

test.each([
  [(D) => convert(D, rates({ rates: { EUR: 0.5 } })), 52],
  [(D) => convert(D, { ...rates({ 'rates.EUR': 0.5 }), roundingMode: 'DOWN' }), 51],
  [(D) => convert(Object.assign(D, { globalRoundingMode: 'DOWN' }), { endpoint: url }), 51],
  [(D) => convert(D, rates({ rates: {} })), 'No rate was found for the destination currency "EUR".'],
  [(D) => convert(D, { endpoint: Promise.reject(new Error('down')) }), 'down'],
  [(D) => convert(D, { endpoint: `${url}/{{from}}/{{to}}`, headers: { key: '{{to}}' } }), 52],
  [(D) => convert(D, { endpoint: url, propertyPath: 'data.0.{{from}}.{{to}}' }), 26],
  [(D) => convert(D, { endpoint: `${url}/missing` }), 'Not Found'],
  [(D) => convert(D, { endpoint: `${url}/cut` }), 'Network error'],
  [
    (D) => {
      D.globalExchangeRatesApi = { endpoint: url, headers: { key: 'a' }, roundingMode: 'DOWN' };
      return convert(D, { headers: { other: 'b' } });
    },
    52,
  ],
  [
    (D) => {
      D.globalExchangeRatesApi = { endpoint: `${url}/early`, headers: { key: 'a' } };
      const price = D({ amount: 103 });
      D.globalExchangeRatesApi.endpoint = `${url}/late`;
      return price.convert('EUR');
    },
    52,
  ],
])('converts as the original does: %s', async (action, expected) => {
  const seen = [];
  for (const D of [Dinero, Real]) {
    requests = [];
    const result = await action(D).then(
      (d) => [d.getAmount(), d.getCurrency(), d.getPrecision(), d.getLocale()],
      (error) => [error.message, error.name],
    );
    seen.push([...result, requests]);
  }
  expect(seen[0][0]).toBe(expected);
  expect(seen[0]).toEqual(seen[1]);
});

test('fills a tag each time that it stands', async () => {
  await convert(Dinero, { endpoint: `${url}/{{to}}?to={{to}}` });
  expect(requests.at(-1)[0]).toBe('/EUR?to=EUR');
});

test('rejects without an endpoint, an answer in JSON, or a number for a rate', async () => {
  await expect(convert(Dinero)).rejects.toThrow(/endpoint/);
  await expect(convert(Dinero, { endpoint: `${url}/html` })).rejects.toThrow(/JSON/);
  for (const EUR of [null, '0,5', '', true, {}])
    await expect(convert(Dinero, rates({ rates: { EUR } }))).rejects.toThrow(TypeError);
});
