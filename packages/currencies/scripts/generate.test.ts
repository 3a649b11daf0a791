import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const generate = (...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'scripts/generate.ts', ...args], { cwd, encoding: 'utf8' });

test('the generated files are up to date', () => {
  const { status, stderr } = generate('--check');
  expect(status, stderr).toBe(0);
});

test('--check names stale and missing files, and generating mends them', () => {
  const folder = mkdtempSync(join(tmpdir(), 'currencies-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(cwd, 'src/generated'), folder, { recursive: true });
  const path = join(folder, 'currencies.ts');
  const stale = readFileSync(path, 'utf8').replace('exponent: 2', 'exponent: 3');
  writeFileSync(path, stale);
  rmSync(join(folder, 'by-code.ts'));

  const { status, stderr } = generate('--check', folder);
  expect(status).toBe(1);
  expect(stderr.match(/[\w-]+\.ts(?= is stale)/g)).toEqual(['currencies.ts', 'by-code.ts']);
  expect(readFileSync(path, 'utf8')).toBe(stale);

  generate(folder);
  expect(generate('--check', folder).status).toBe(0);
});
