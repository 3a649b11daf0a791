import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { docExamples } from './doc-comments.js';
import { runExample } from './run.js';
import { readEntries, scopeOf, withImports } from './scope.js';

const documented = (name) => `/**\n * @example\n * ${name}();\n */\nexport function ${name}() {}\n`;
const files = {
  'package.json': JSON.stringify({
    name: 'exactmoney',
    exports: { './decimal': {}, '.': {}, './currencies': {}, './package.json': '' },
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: { paths: { '@exactmoney/*': ['./packages/*/src/index.ts'] } },
  }),
  'packages/core/src/index.ts': documented('add') + documented('percent') + documented('power'),
  'packages/decimal/src/index.ts': documented('add') + documented('hidden'),
  'packages/exactmoney/src/index.ts': `export { add, percent } from '@exactmoney/core';`,
  'packages/exactmoney/src/currencies.ts': 'export const USD = {};',
  'packages/exactmoney/src/decimal.ts': `export { add } from '@exactmoney/decimal'; export { percent, power } from '@exactmoney/core';`,
};
const base = mkdtempSync(join(tmpdir(), 'exactmoney-scope-'));
afterAll(() => rmSync(base, { recursive: true }));
for (const [file, text] of Object.entries(files)) {
  mkdirSync(dirname(join(base, file)), { recursive: true });
  writeFileSync(join(base, file), text);
}
const entries = readEntries(base);

test.each([
  ['core', ['exactmoney', 'exactmoney', 'exactmoney/decimal']],
  ['decimal', ['exactmoney/decimal', 'exactmoney/decimal']],
])('examples in %s take their names from the entry that exports the symbol', (name, expected) => {
  const file = `packages/${name}/src/index.ts`;
  const scopes = docExamples(file, files[file]).map((example) => scopeOf(example, entries));
  expect(scopes.map((scope) => scope.get('add'))).toEqual(expected);
  for (const scope of scopes) expect(scope.get('USD')).toBe('exactmoney/currencies');
});

test('an example’s own imports and declarations win', async () => {
  const scope = new Map(['join', 'sep', 'basename'].map((name) => [name, 'node:path/posix']));
  const code = `import { join } from 'node:path/win32';\nconst [sep] = ['a'];\njoin(sep, basename('x/b')); // 'a\\\\b'`;
  expect(await runExample({ file: 'x.ts', code: withImports(code, scope) })).toEqual([]);
});

test('an @example ends at the next tag, and fails at its line in the source', async () => {
  const source = [
    'export interface A {',
    '  /**',
    '   * @example',
    '   * // @ts-expect-error',
    '   * 1; // 2',
    '   * @throws never',
    '   */',
    '  a: 1;',
    '  /** Short. @example 3; // 4 */',
    '  b: 1;',
    '}',
  ].join('\n');
  expect(await Promise.all(docExamples('a.ts', source).map(runExample))).toEqual([
    ['a.ts:5: shows 2, but gives 1'],
    ['a.ts:9: shows 4, but gives 3'],
  ]);
});
