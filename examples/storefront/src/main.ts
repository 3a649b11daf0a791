import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import { serve } from './server.js';

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const { env, platform, stdout } = process;
const asked = env.PORT || '4217';
const wanted = Number(asked);
if (!/^\d+$/.test(asked) || wanted > 65_535) {
  stop(`PORT must be a whole number from 0 to 65535, not ${JSON.stringify(asked)}.`);
}

const server = await serve(fileURLToPath(new URL('public', import.meta.url)), wanted).catch((error: Error) =>
  stop(`Cannot serve on port ${wanted} (${error.message}). Choose another with PORT.`),
);
const { address, port } = server.address() as AddressInfo;
const url = `http://${address}:${port}/`;
if (wanted !== 0 && port !== wanted) console.log(`Port ${wanted} is busy, so this uses ${port}.`);
console.log(`The storefront is at ${url} (Ctrl+C stops it)`);

const desktop =
  env.DISPLAY || env.WAYLAND_DISPLAY || (['darwin', 'win32'].includes(platform) && !env.SSH_CONNECTION);
if (stdout.isTTY && desktop && !env.CI) {
  const byHand = () => console.log('No browser could be started. Open that address in yours.');
  await open(url).then((browser) => browser.on('error', byHand), byHand);
}
