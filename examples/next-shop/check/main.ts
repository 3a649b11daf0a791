// Builds the shop and drives it in Chromium, with the guide's recipes and the pages of routes/ added.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { browser, shows, visit } from './browser';
import { writeRecipes } from './guide';
import { withServer } from './server';
import { goShopping } from './shopping';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const added = 'app/checked';
const node = (...args: string[]) => execFileSync(process.execPath, args, { stdio: 'inherit' });

function clean(): void {
  for (const folder of [added, '.next']) rmSync(folder, { recursive: true, force: true });
}

async function drive(mode: string): Promise<void> {
  await withServer(mode, async (url) => {
    for (const cache of ['miss', 'hit']) {
      assert.deepEqual(await visit(url, goShopping), []);
      assert.deepEqual(await visit(`${url}/checked`, (page) => shows(page, 'p', ['19,99 €', '59,97 €'])), []);

      const faults = await visit(`${url}/checked/as-is`, (page) =>
        shows(page, 'body > p', [cache, '1.234,50 €', '19,99 €']),
      );
      // In development React objects to any prop that is not a plain object, as the guide says.
      const objections = faults.filter((fault) => fault.includes('Only plain objects can be passed'));
      assert.deepEqual(faults, objections);
      assert.equal(objections.length > 0, mode === 'dev');
      console.log(`next ${mode}: passed on a cache ${cache}`);
    }
    assert.match((await visit(`${url}/checked/planted`)).join('\n'), /Hydration failed|React error #418/);
    console.log(`next ${mode}: the planted fault was caught`);
  });
}

try {
  clean();
  cpSync('check/routes', added, { recursive: true });
  writeRecipes(added);
  node('node_modules/jest/bin/jest.js', '--rootDir', '.', '--roots', added, '--testRegex', 'test\\.cjs$');
  // The build type-checks the shop, the recipes and this check.
  node('scripts/next.js', 'build');
  await drive('start');
  // React and Redux give most of their warnings only in development.
  await drive('dev');
} finally {
  await browser.close();
  clean();
}
