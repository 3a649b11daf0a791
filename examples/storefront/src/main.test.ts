import { spawnSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { launch, MAIN } from './launch.test-helper.js';

test('serves the page on loopback, and moves on from a busy port', async () => {
  const first = await launch(0);
  onTestFinished(first.stop);
  const { port, hostname } = new URL(first.url);
  expect(hostname).toBe('127.0.0.1');

  const second = await launch(Number(port));
  onTestFinished(second.stop);
  expect(second.output).toContain(`Port ${port} is busy`);
  expect(await (await fetch(second.url)).text()).toContain('Your cart');
  expect((await fetch(`${second.url}main.js`)).status).toBe(404);
});

test.each(['http', '-1', '65536', '80.5'])('refuses PORT=%s', (PORT) => {
  const { status, stderr } = spawnSync(process.execPath, [MAIN], {
    env: { ...process.env, PORT },
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, `PORT must be a whole number from 0 to 65535, not "${PORT}".\n`]);
});
