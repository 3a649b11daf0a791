import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { claimFolder } from './database-folder';
import { lockFolder } from './folder-lock';

const home = mkdtempSync(join(tmpdir(), 'checkout-'));
afterAll(() => rmSync(home, { recursive: true }));

function folderOf(...names) {
  const folder = mkdtempSync(join(home, 'db-'));
  for (const name of names) writeFileSync(join(folder, name), '');
  return folder;
}
const lockOf = (pid) => `checkout.${pid}@${encodeURIComponent(hostname())}.lock`;
const quiet = () => {};

test.each([
  [['notes.txt'], 'it is not empty'],
  [['PG_VERSION', 'postmaster.pid'], 'no database of this program'],
  [['base', 'checkout.ready'], 'damaged'],
])('refuses a folder of %j, and leaves it alone', async (names, cause) => {
  const folder = folderOf(...names);
  await expect(claimFolder(folder, quiet)).rejects.toThrow(cause);
  expect(readdirSync(folder).sort()).toEqual(names);
});

test('starts afresh after a first run that was killed', async () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const folder = folderOf('checkout.unfinished', 'PG_VERSION', 'notes.txt', lockOf(pid));
  (await claimFolder(folder, quiet)).release();
  expect(readdirSync(folder).sort()).toEqual(['checkout.unfinished', 'notes.txt']);
});

test.each([lockOf(process.ppid), 'checkout.1@elsewhere.lock'])('respects a held lock %#', async (lock) => {
  const folder = folderOf(lock);
  await expect(lockFolder(folder, quiet, 0)).rejects.toThrow(`delete ${lock}`);
  expect(readdirSync(folder)).toEqual([lock]);
});
