// The rounded sizes in the guide to frameworks are those of the built package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../tooling/repository.js';

const guide = readFileSync(join(root, 'docs/guides/frameworks.md'), 'utf8');
const rows = [...guide.matchAll(/`(\w+)` +\| `(exactmoney\S*)` +\| +([\d.]+) kB/g)].map((row) =>
  row.slice(1),
);

test('the table is found', () => expect(rows).toHaveLength(6));

test.each(rows)('%s from %s is about %s kB', (name, entry, size) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir: join(root, 'tests') },
    external: ['react', 'zod'],
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
  });
  const measured = gzipSync(outputFiles[0].text, { level: 9 }).length / 1000;
  expect(Math.abs(measured / size - 1), `It is ${measured} kB`).toBeLessThan(0.06);
});
