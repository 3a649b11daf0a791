// The part of check.ts that holds code from a link to its promise. Every request aims at a server started here.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'playwright-core';
import { hashOf } from './playground/link.js';

/** Ways to make a request from a worker. Each settles once its request has been answered or refused. */
function requests(host: string): Record<string, string> {
  const url = (name: string) => `'http://${host}/${name}'`;
  const failed = (target: string) => `new Promise((done) => { ${target}.onerror = () => done('over'); })`;
  const inner = JSON.stringify(`fetch(${url('nested')}).finally(() => postMessage(0))`);
  return {
    fetch: `fetch(${url('fetch')}, { mode: 'no-cors' })`,
    xhr: `((request) => (request.open('GET', ${url('xhr')}, false), request.send()))(new XMLHttpRequest())`,
    socket: failed(`new WebSocket('ws://${host}/socket')`),
    events: failed(`new EventSource(${url('events')})`),
    import: `(0, eval)("import(${url('import')})")`,
    scripts: `importScripts(${url('scripts')})`,
    font: `new FontFace('f', "url(${url('font')})").load()`,
    nested: `new Promise((done) => { const worker = new Worker(URL.createObjectURL(new Blob([${inner}]))); worker.onmessage = worker.onerror = () => done('over'); })`,
  };
}

export async function checkSandbox(browser: Browser, origin: string): Promise<void> {
  const heard = new Set<string>();
  let connections = 0;
  const server = createServer(({ url }, response) => {
    heard.add(url!.slice(1));
    response.writeHead(404, { connection: 'close' }).end();
  });
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const attempts = requests(host);

  // A page of its own, on which the check blocks nothing.
  const page = await browser.newPage();
  const shown = page.getByRole('list', { name: 'Results' }).locator('samp');
  async function runLink(lines: string[]): Promise<string[]> {
    await page.goto(`${origin}/playground.html${hashOf(lines.join(';\n'))}`);
    await page.getByText('This code came from a link').waitFor();
    await page.getByRole('textbox', { name: 'Code' }).press('Space');
    await page.waitForTimeout(700);
    assert.equal((await shown.count()) + page.frames().length, 1, 'The code ran before it was asked to');
    await page.getByRole('button', { name: 'Run' }).click();
    await shown.first().waitFor({ state: 'attached' });
    return shown.allTextContents();
  }

  try {
    const refused = await runLink(Object.values(attempts));
    assert.equal(refused.length, Object.keys(attempts).length, refused.join('\n'));

    const absent = [
      'document',
      'parent',
      'top',
      'open',
      'localStorage',
      'RTCPeerConnection',
      'location.assign',
    ];
    assert.deepEqual(await runLink(['self.origin', ...absent.map((name) => `typeof self.${name}`)]), [
      "'null'",
      ...absent.map(() => "'undefined'"),
    ]);
    const storage = await runLink([
      "indexedDB.open('a')",
      "caches.open('a')",
      'navigator.storage.getDirectory()',
    ]);
    assert.equal(storage.length, 3);
    assert.equal(await page.locator('.playground li.failed').count(), 3, storage.join('\n'));

    await runLink([`location.href = 'http://${host}/navigation'`]);
    assert.ok(page.url().startsWith(origin));
    assert.deepEqual(await runLink(["postMessage([null, { text: '<img src=x>' }])"]), ['', '<img src=x>']);
    assert.match((await runLink(["for (;;) postMessage('started')"]))[0]!, /ended without results/);
    assert.match((await runLink(['for (;;);']))[0]!, /stopped after/);
    assert.equal(page.frames().length, 1);
    assert.equal(connections, 0, `The sandbox let out: ${[...heard].join(', ')}`);

    // The same lines in a plain worker do reach the server, so its silence was the sandbox's doing.
    const lines = Object.values(attempts).map((line) => `try { await ${line}; } catch {}`);
    const script = JSON.stringify(`(async () => { ${lines.join('\n')} postMessage(0); })()`);
    await page.evaluate(
      `new Promise((done) => { new Worker(URL.createObjectURL(new Blob([${script}]))).onmessage = () => done(); })`,
    );
    assert.deepEqual([...heard].sort(), Object.keys(attempts).sort());
  } finally {
    await page.close();
    server.close();
  }
}
